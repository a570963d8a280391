#pragma once

// Turns the signals of one cuff inflation into a blood pressure reading, or names the cause of there being none
// (causes.h). Every step is kept in the result, so that a reading can be traced back to its heartbeats.
//
// replay() first fills in missing samples (repair.h) and subtracts the pressure sensor's offset (zero.h). Two methods
// then give pressures: one from the size of the pulses in the cuff (oscillometry.h), and one from the Korotkoff sounds
// in the microphone (korotkoff.h). The sounds are preferred; the pulses check them, and stand in when they fail. Last,
// the shape of the pulse wave gives the augmentation index (augmentation.h).
//
// cuff_control.h is the live side, which drives the pump and the valve while the signals are recorded.
// docs/reference/korotkoff.md has the rules and their measured errors.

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

    std::optional<Hold> hold; ///< Empty for a wave that came in a channel of its own.

    /// Exactly one of these two is set.
    std::optional<MeasuredReading> reading;
    std::optional<Decline> declined;
    std::vector<Flag> flags;
};

/// Puts the oscillometric result in the place of the sounds', or declines where there is none.
void overruleSounds(Replay& result);

/// Accepts any samples, however broken, and never throws: what cannot be read is declined with a cause.
Replay replay(const Measurement& measurement, Detector detector = Detector::All,
              const OscillometrySettings& settings = {});

} // namespace mesor
