#pragma once

#include "core/measure/causes.h"
#include "core/measure/sounds.h"
#include "core/signal/signal.h"

namespace mesor {

enum class LimitRule { Floor, Upturn, Gap, Slope };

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
