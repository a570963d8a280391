#pragma once

#include "core/signal/signal.h"

#include <optional>

namespace mesor {

/// What the fourth-derivative rule finds on one beat, as far as it gets.
struct WavePoints {
    Signal fourthDerivative;
    double riseS = 0;
    Stretch w1;
    std::optional<double> notchS;
    std::optional<Stretch> w2;
    std::optional<double> incidentS;
    std::optional<double> reflectedS; ///< Given only if both crossings stand clear of the noise.
};

/// `beat` is unsmoothed and `smooth` is smoothedWave() of it; both are 0 at the foot and about 1 at the peak.
WavePoints findWavePoints(const Signal& beat, const Signal& smooth, double footS);

} // namespace mesor
