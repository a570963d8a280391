#pragma once

// Reads blood pressure from the Korotkoff sounds, which an artery makes while the cuff is between systolic and
// diastolic. listening.h runs the recognisers of sounds.h over the microphone, and combination.h merges their
// candidates. envelope.h picks out the train, which is the run of true sounds, one to a heartbeat. auscultation.h reads
// the cuff's pressure at the train's two ends. docs/reference/korotkoff.md has the details.

#include "core/measure/causes.h"
#include "core/measure/sounds.h"
#include "core/signal/signal.h"

namespace mesor {

enum class LimitRule { Floor, Upturn, Gap, Slope };

/// The time at which one rule would end the train, on its systolic or its diastolic side.
struct EnvelopeLimit {
    LimitRule rule = LimitRule::Gap;
    bool systolic = false;
    double timeS = 0;
    bool used = false;
};

/// From sounds to pressures, with each step kept for the replay screen.
struct Korotkoff {
    Detector detector = Detector::All;
    std::vector<Sound> sounds; ///< Every candidate in order of time; those not rejected are the train.
    Signal envelope;           ///< Smoothed, in the unit of the sounds' heights, from the measurement's start.
    std::optional<Stretch> midrange;
    std::vector<EnvelopeLimit> limits;
    /// From half a period before the train's first sound to half a period after its last.
    std::optional<Stretch> heard;
    std::optional<double> systolic; ///< The pressures need a cuff channel.
    std::optional<double> diastolic;
    std::optional<double> pulse;
    std::optional<Decline> declined;
    std::vector<Flag> flags;

    /// The times of the accepted train. Empty when declined.
    [[nodiscard]] std::vector<double> beatsS() const;
};

} // namespace mesor
