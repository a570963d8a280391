#pragma once

#include "core/unit/unit_status.h"
#include "core/wording/text_table.h"

namespace mesor::wording {

/// Model and serial number, and whether it is simulated.
QString unitTitle(const UnitStatus& unit);
QString unitStudy(const UnitStatus& unit);
/// "3 min 20 s ahead"
QString clockDrift(Seconds drift);
TextTable unitTable(const UnitStatus& unit, std::optional<Seconds> drift);

} // namespace mesor::wording
