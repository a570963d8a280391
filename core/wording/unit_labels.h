#pragma once

#include "core/clinic/unit_status.h"
#include "core/wording/text_table.h"

namespace mesor::wording {

/// Model and serial number, and whether it is simulated.
QString unitTitle(const UnitStatus& unit);
QString unitFirmware(const UnitStatus& unit);
QString unitStudy(const UnitStatus& unit);
/// How far a unit's clock is off, such as "3 min ahead", "45 s behind" or "on time".
QString clockDrift(Seconds drift);
/// What a cuff unit's firmware cannot do of all that the protocol offers. Empty if it lacks nothing.
QString whatUnitLacks(const UnitStatus& unit);
TextTable unitTable(const UnitStatus& unit, std::optional<Seconds> drift);

} // namespace mesor::wording
