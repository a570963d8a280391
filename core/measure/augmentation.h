#pragma once

// Measures how much the wave that is reflected from the body adds to the pulse in the arm. wave_beats.h cuts the
// recording into beats and averages those that are alike, and wave_quality.h checks that the average looks like a
// pulse. wave_points.h finds its incident point P and its reflected point R, whose heights give the index.
// docs/reference/augmentation.md has the details.

#include "core/measure/causes.h"
#include "core/signal/signal.h"

#include <optional>

namespace mesor {

/// The brachial augmentation index, with a and b the wave's heights at the incident peak P and the reflected peak R.
struct AugmentationIndex {
    double indexPercent = 0; ///< 100 (b - a) / pulse height.
    double ratioPercent = 0; ///< 100 b / a.
    double overIncidentPercent = 0;
    double overReflectedPercent = 0;
    double incidentS = 0; ///< After the foot.
    double reflectedS = 0;
    std::optional<double> spreadPercent; ///< The SD of the index between single beats.
};

/// Times are on the clock of `beat`.
struct Augmentation {
    Signal beat; ///< The aligned beats' average: 0 at its foot and 1 at its peak.
    Signal fourthDerivative;
    int beats = 0;
    double footS = 0;
    std::optional<double> riseS;
    std::optional<double> notchS;
    std::optional<Stretch> w1; ///< The window that is searched for P.
    std::optional<Stretch> w2; ///< The window that is searched for R.
    std::optional<double> pulse;
    std::optional<AugmentationIndex> index;
    std::optional<Decline> declined;
};

/// From a pulse wave of one beat or many, in any unit, which may ride on a slowly falling cuff pressure.
Augmentation measureAugmentation(const Signal& wave);

} // namespace mesor
