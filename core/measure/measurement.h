#pragma once

#include "core/signal/signal.h"

namespace mesor {

/// One inflation. The channels share a clock but not a rate, and any may be absent.
struct Measurement {
    Signal cuff;      ///< mmHg, with the sensor's offset still in it.
    Signal mic;       ///< Any unit.
    Signal pulseWave; ///< Any unit.

    [[nodiscard]] bool empty() const { return cuff.empty() && mic.empty() && pulseWave.empty(); }
    bool operator==(const Measurement&) const = default;
};

} // namespace mesor
