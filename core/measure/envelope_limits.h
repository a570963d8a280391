#pragma once

#include "core/measure/korotkoff.h"

namespace mesor {

/// Two sounds that are more than this many heartbeat periods apart have a silence between them.
constexpr double silentPeriods = 1.5;

struct EnvelopeShape {
    const Signal& envelope;
    Stretch thirds; ///< Where it has fallen to a third of its peak.
    std::vector<double> soundsS;
    double meanHeight = 0; ///< Of the sounds. The rules' levels are shares of it, so loudness does not matter.
    double periodS = 0;
};

/// The limit of each rule that finds one. On each side, the innermost is marked as used.
std::vector<EnvelopeLimit> findLimits(const EnvelopeShape& shape);

} // namespace mesor
