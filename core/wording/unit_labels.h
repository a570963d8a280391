#pragma once

#include "core/clinic/unit_status.h"
#include "core/wording/text_table.h"

namespace mesor::wording {

/// Model and serial number, and whether it is simulated.
QString unitTitle(const UnitStatus& unit);
QString unitStudy(const UnitStatus& unit);
/// How far a unit's clock is off, such as "3 min ahead", "45 s behind" or "on time".
QString clockDrift(Seconds drift);
TextTable unitTable(const UnitStatus& unit, std::optional<Seconds> drift);

} // namespace mesor::wording
