#pragma once

#include "core/measure/causes.h"
#include "core/signal/signal.h"

#include <optional>

namespace mesor {

/// Far beyond any cuff's pressure, and small enough that no sum of samples overflows.
constexpr float wildMmHg = 1000;

/// A channel whose every sample is a number. It is empty if the channel is absent or has a fault.
struct Repaired {
    Signal signal;
    std::optional<Decline> fault;
    bool filled = false; ///< Some samples were missing, and are interpolated.
    bool clipped = false;
};

Repaired repairCuff(const Signal& cuff);
/// For a microphone or a pulse wave, in any unit.
Repaired repairWave(const Signal& wave);

} // namespace mesor
