#pragma once

// A patient's diary gives times without days.

#include "core/study/time.h"

namespace mesor {

/// Each moment of the recording at which the clock showed this time, allowing half an hour at either end. If there is
/// none, the one that is nearest to the recording.
std::vector<WallTime> momentsAt(Seconds timeOfDay, WallSpan recording);
/// The first moment after `from` at which the clock showed this time.
WallTime nextMomentAt(Seconds timeOfDay, WallTime from);

} // namespace mesor
