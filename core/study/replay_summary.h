#pragma once

#include "core/measure/replay.h"
#include "core/study/study.h"

namespace mesor {

/// A difference from the unit beyond this is flagged: it is the mean error that validation protocols allow a monitor.
inline constexpr double unitToleranceMmHg = 5;

/// What a study keeps of a replay, set against the unit's own result.
Replayed summarize(const Replay& replay, const Reading& fromUnit);

} // namespace mesor
