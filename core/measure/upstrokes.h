#pragma once

#include "core/signal/signal.h"

namespace mesor {

struct Upstrokes {
    std::vector<double> timesS; ///< The middle of each heartbeat's rise.
    double periodS = 0;         ///< The usual time between the clearest of them.
};

/// Finds heartbeats by their rise, which no valve can imitate. Empty if there is no train of them.
Upstrokes findUpstrokes(const Signal& deflation);

} // namespace mesor
