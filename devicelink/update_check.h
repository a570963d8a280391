#pragma once

#include "core/clinic/unit_update.h"
#include "devicelink/firmware/image.h"

namespace mesor::link {

inline constexpr int leastBatteryForUpdatePercent = 30;

/// Refuses an update that must not begin: another model, a lower security counter, a demo image for a real unit, a
/// low battery, or a study that is being recorded or was never downloaded.
void checkUpdate(const FirmwareImage& image, const UnitStatus& unit);
/// Refuses as checkUpdate() does, and also an image that a bootloader in this mode is known not to start.
UpdateTerms termsOfUpdate(const FirmwareImage& image, const UnitStatus& unit, BootMode mode);

} // namespace mesor::link
