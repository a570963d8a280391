#pragma once

#include "devicelink/smp/slots.h"

namespace mesor::link::smp {

/// Both throw if the update must not go on.
struct UpdateGuards {
    std::function<void()> beforeRestart;
    std::function<void()> afterRestart;
};

/// Takes the device from whatever state an earlier try left it in to running the image, confirmed.
void installImage(Client& client, const FirmwareImage& image, BootMode mode, const UpdateGuards& guards);

} // namespace mesor::link::smp
