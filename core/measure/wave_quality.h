#pragma once

#include "core/signal/signal.h"

namespace mesor {

/// Anything shorter cannot hold a systole.
constexpr double shortestBeatS = 0.3;

/// Fewer beats than this can be alike by chance, so they are held to stricter tests.
constexpr int fewBeats = 4;

/// Whether a recording, scaled from 0 to 1, runs into a converter's limit.
bool hitsACeiling(const Signal& wave);

/// Whether the top of a beat of height 1 was cut off. This finds clipping that a ramp or noise hides from
/// hitsACeiling().
bool hasFlatTop(const Signal& beat);

/// False for noise and for a pulse that is upside down. The beat starts at its foot, at 0, has a height of 1, and is
/// the average of this many; a few are held to a stricter test.
bool looksLikeAPulse(const Signal& beat, int averaged);

} // namespace mesor
