#pragma once

#include "core/signal/signal.h"

namespace mesor {

/// The stretches in which the valve of a stepped deflation is open. Empty if the deflation is continuous.
std::vector<Stretch> findValveSteps(const Signal& deflation);

/// The deflation with each step levelled and the rest raised to meet it, which leaves the pulses.
Signal withoutSteps(const Signal& deflation, const std::vector<Stretch>& steps);

} // namespace mesor
