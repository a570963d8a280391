#pragma once

#include "core/signal/signal.h"

namespace mesor {

/// A derivative, per second to that order, of the signal smoothed by a Gaussian with this SD. Order 0 only smooths.
/// Nothing is delayed, and the signal is held level beyond its ends. The SD should span a sample or more.
Signal smoothedDerivative(const Signal& signal, int order, double widthS);

} // namespace mesor
