#pragma once

#include "core/measure/oscillometry.h"

namespace mesor {

/// The heartbeats of a deflation, on the deflation's own clock.
struct CuffBeats {
    std::vector<CuffBeat> beats; ///< Without their envelope.
    Signal ramp;                 ///< Through the beats' feet. Empty if there are no beats.
    std::optional<double> pulse;
    double unevenShare = 0; ///< Of the intervals between tall beats, those far from the usual one.
    double likeness = 0;    ///< The median correlation between one tall beat's shape and the next one's.
};

/// `deflation` is cut from cleanedCuff().
CuffBeats findCuffBeats(const Signal& deflation);

} // namespace mesor
