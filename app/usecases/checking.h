#pragma once

// Checks of a unit's pressure and leak, and the nurse's test reading. The unit's own limits apply to all of them.

#include "app/usecases/unit_session.h"
#include "core/clinic/unit_check.h"

namespace mesor::app {

CheckLimits checkLimits(Desk& desk);
void saveCheckLimits(Desk& desk, const CheckLimits& limits);

/// The person at the bench. Both are called several times a second, on the thread of the session's runner.
struct AtTheBench {
    /// Returns false to stop. The cuff is then emptied, and the step throws Cancelled.
    link::CuffUnit::CuffWatch watch;
    /// It is asked while the pressure is held, until it returns what the gauge shows.
    std::function<std::optional<double>(const LiveCuff&)> gauge;
};

/// Refuses, saying what it lacks, a unit that cannot be checked now.
void requireCheckable(Desk& desk, const UnitSession& unit);
UnitCheck beginCheck(Desk& desk, const UnitSession& unit, const QString& gaugeName);
[[nodiscard]] bool hasStepsLeft(const UnitCheck& check);
/// Measures the next pressure, or after the last of them the leak. If it is refused, the step can be tried again.
void takeNextStep(UnitSession& unit, UnitCheck& check, const AtTheBench& person);
/// Reads what was typed for a gauge, with a decimal point or a comma.
std::optional<double> typedGauge(const QString& text);
/// Stores a check that has passed or failed, and returns whether it did. One that was broken off with no fault found
/// says nothing about the unit.
bool keepCheck(Desk& desk, const std::string& key, UnitCheck& check);
/// For a check by the maker or a testing service.
UnitCheck noteCheckElsewhere(Desk& desk, const std::string& key, QDate day, const QString& who, bool passed);

/// Its values are stored nowhere. The unit's history says only that one was taken.
LiveCuff takeTestReading(Desk& desk, UnitSession& unit, const link::CuffUnit::CuffWatch& watch);

} // namespace mesor::app
