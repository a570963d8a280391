#pragma once

#include "core/measure/replay.h"
#include "core/study/study.h"

namespace mesor {

/// Two witnesses of one reading differ if they lie further apart than this, in either pressure. The rule is ours.
inline constexpr double unitToleranceMmHg = 15;

/// Replays one reading's signals, and takes the unit as a further witness. Sounds that neither it nor the cuff's pulses
/// bear out give way to the pulses if the unit agrees with those, and are otherwise declined.
Replay replayAgainstUnit(const Measurement& measurement, const Reading& fromUnit,
                         const std::optional<CuffProfile>& profile, Detector detector = Detector::All);

/// What a study keeps of a replay, set against the unit's own result.
Replayed summarize(const Replay& replay, const Reading& fromUnit);

} // namespace mesor
