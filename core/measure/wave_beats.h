#pragma once

#include "core/signal/signal.h"

#include <optional>

namespace mesor {

/// The beats of a pulse wave that resemble each other, aligned on their upstrokes, each freed of its baseline and
/// scaled to a height of about 1. All times are on the clock that the beats share.
struct AlignedBeats {
    std::vector<Signal> beats;
    Signal average;
    double footS = 0;
    std::optional<double> periodS; ///< Absent for a single beat.
};

/// Nothing if the wave has no beat, or too few that agree.
std::optional<AlignedBeats> alignBeats(const Signal& wave);

/// The wave without hum and hiss, for reading heights.
Signal smoothedWave(const Signal& wave);

} // namespace mesor
