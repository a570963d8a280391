#pragma once

#include "core/measure/korotkoff.h"

namespace mesor {

struct EnvelopeShape {
    const Signal& envelope;
    Stretch thirds; ///< Where it has fallen to a third of its peak.
    std::vector<double> soundsS;
    double meanHeight = 0; ///< Levels are shares of it, which scales every train to one standard.
    double periodS = 0;
};

/// Every rule that finds a limit. On each side, the innermost is marked as used.
std::vector<EnvelopeLimit> findLimits(const EnvelopeShape& shape);

} // namespace mesor
