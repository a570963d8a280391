#pragma once

#include "core/measure/sounds.h"

namespace mesor {

/// Two sounds cannot be closer: it is a little under the period at 200 beats a minute.
constexpr double refractoryS = 0.22;
/// Against an ordinary loud sound of 1. Anything under it is not even a candidate.
constexpr double faintestCandidate = 0.03;

std::unique_ptr<Recogniser> makeWaveformScreen(double rateHz);
std::unique_ptr<Recogniser> makeFourPoints(double rateHz);
std::unique_ptr<Recogniser> makeComparator(double rateHz);

} // namespace mesor
