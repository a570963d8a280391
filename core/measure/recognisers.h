#pragma once

#include "core/measure/sounds.h"

namespace mesor {

/// The least time between two sounds. It is a little under the period at 200 beats a minute.
constexpr double refractoryS = 0.22;
/// Within that time, a candidate is taken for the last sound's ringing unless it is this many times as tall.
constexpr int newSoundOverRinging = 2;
/// Anything lower is not even a candidate. An ordinary loud sound has a height of 1.
constexpr double faintestCandidate = 0.03;

std::unique_ptr<Recogniser> makeWaveformScreen(double rateHz);
std::unique_ptr<Recogniser> makeFourPoints(double rateHz);
std::unique_ptr<Recogniser> makeComparator(double rateHz);

} // namespace mesor
