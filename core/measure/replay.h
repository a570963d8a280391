#pragma once

#include "core/measure/augmentation.h"
#include "core/measure/korotkoff.h"
#include "core/measure/measurement.h"
#include "core/measure/oscillometry.h"
#include "core/measure/zero.h"

namespace mesor {

struct MeasuredReading {
    double systolic = 0;
    double diastolic = 0;
    std::optional<double> map;
    std::optional<double> pulse;
    Method method = Method::Korotkoff;
};

/// Everything that the engine makes of one measurement. A part is empty where its channel is absent.
struct Replay {
    std::optional<Zero> zero;
    std::optional<Oscillometry> oscillometry;
    /// Each recogniser alone, when all three ran.
    std::vector<Korotkoff> recognisers;
    /// The chosen recogniser, or their combination.
    std::optional<Korotkoff> korotkoff;
    std::optional<Augmentation> augmentation;
    std::optional<Stretch> waveFrom; ///< The part of the cuff signal that gave the pulse wave.

    /// Exactly one of these two is set.
    std::optional<MeasuredReading> reading;
    std::optional<Decline> declined;
    std::vector<Flag> flags;
};

/// Takes any samples at all, and never throws.
Replay replay(const Measurement& measurement, Detector detector = Detector::All);

} // namespace mesor
