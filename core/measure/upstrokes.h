#pragma once

#include "core/signal/signal.h"

namespace mesor {

struct Upstrokes {
    std::vector<double> timesS; ///< The middle of each heartbeat's rise.
    double periodS = 0;         ///< The usual time between the clearest of them.
};

/// Finds heartbeats by their rise in pressure, since a valve can only make it fall. Empty if no rises recur.
Upstrokes findUpstrokes(const Signal& deflation);

} // namespace mesor
