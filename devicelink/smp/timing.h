#pragma once

#include <chrono>

namespace mesor::link::smp {

using Milliseconds = std::chrono::milliseconds;
using SteadyClock = std::chrono::steady_clock;

/// How long the host waits. The time that the bytes take on the line is added.
struct Timing {
    /// The wait for one reply. Over all the attempts, a silent device is reported in under four seconds.
    Milliseconds reply{700};
    int attempts = 5;
    /// The wait for a request that may erase a firmware slot.
    Milliseconds erase{10'000};
    /// The wait for the port to come back after a knock on the cable.
    Milliseconds replug{4'000};
    /// The wait for a bootloader to swap the firmware slots, perhaps twice.
    Milliseconds restart{90'000};
    /// A device goes on answering for a moment after it has accepted a reset.
    Milliseconds resetDelay{4'000};
    /// The pause between the lines of a request, for a small device that loses bursts.
    Milliseconds linePause{20};
    /// A unit on a faster line goes back to its usual speed within this time of silence.
    Milliseconds fallBack{2'200};
    /// The pause between two looks at a cuff that is being worked.
    Milliseconds cuffPoll{100};
    /// How often to check whether a port or a device is back, and whether the user has cancelled.
    Milliseconds poll{25};
};

} // namespace mesor::link::smp
