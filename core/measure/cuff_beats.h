#pragma once

#include "core/measure/oscillometry.h"

namespace mesor {

/// The heartbeats of a deflation, on the deflation's own clock.
struct CuffBeats {
    std::vector<CuffBeat> beats; ///< Their envelopeMmHg is not yet set.
    Signal ramp;                 ///< Through the beats' feet. Empty if there are no beats.
    std::optional<double> pulse;
    double unevenShare = 0; ///< The share of the intervals between tall beats that are far from the usual one.
    double likeness = 0;    ///< The median correlation between one tall beat's shape and the next one's.
};

/// `deflation` is cut from cleanedCuff().
CuffBeats findCuffBeats(const Signal& deflation);

} // namespace mesor
