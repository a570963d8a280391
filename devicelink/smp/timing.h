#pragma once

#include <chrono>

namespace mesor::link::smp {

using Milliseconds = std::chrono::milliseconds;
using SteadyClock = std::chrono::steady_clock;

/// How long the host waits. The time that the bytes take on the line is added.
struct Timing {
    /// With the attempts, silence is reported in under four seconds.
    Milliseconds reply{700};
    int attempts = 5;
    /// For a request that may erase a slot.
    Milliseconds erase{10'000};
    /// For the port to come back after a knock on the cable.
    Milliseconds replug{4'000};
    /// For a bootloader to swap the slots, perhaps twice.
    Milliseconds restart{90'000};
    /// A device goes on answering for a moment after it has accepted a reset.
    Milliseconds resetDelay{4'000};
    /// Between the lines of a request, for a small device that loses bursts.
    Milliseconds linePause{20};
    /// Between looks at a port or a device that is away, and at the wish to cancel.
    Milliseconds poll{25};
};

} // namespace mesor::link::smp
