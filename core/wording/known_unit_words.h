#pragma once

#include "core/clinic/badge.h"
#include "core/clinic/known_unit.h"
#include "core/wording/text_table.h"

namespace mesor::wording {

/// Two lines of a list's cell. The second may be empty.
struct TwoLines {
    QString first, second;

    [[nodiscard]] QString joined() const { return second.isEmpty() ? first : first + " · " + second; }
};

TwoLines unitName(const KnownUnit& unit);
TwoLines whereabouts(const KnownUnit& unit);
TwoLines firmwareAndBattery(const KnownUnit& unit);
TwoLines recentResults(const KnownUnit& unit);
std::vector<Badge> badges(const KnownUnit& unit);
/// A row for each unit, with those five as its cells.
TextTable unitsTable(const std::vector<KnownUnit>& units);

TextTable unitFacts(const KnownUnit& unit);
/// What the most pressing mark calls for. Empty for a unit without marks.
QString nextStep(const KnownUnit& unit);
/// Why the unit should not be fitted. Empty if nothing speaks against it.
QString fittingWarning(const KnownUnit& unit);
TextTable historyTable(const std::vector<UnitEvent>& events);

} // namespace mesor::wording
