#pragma once

#include "core/study/guideline.h"

namespace mesor {

enum class Level { Normal, Elevated, Hypertensive };
enum class Outcome { Inconclusive, NoLimits, Normal, Elevated, Hypertensive, HomeReadings };
/// Office against ambulatory pressure.
enum class Pattern { Normal, WhiteCoat, Masked, Sustained };

struct PeriodMeans {
    std::optional<Pressure> fullDay; ///< Weighted by hours.
    std::optional<Pressure> plain;   ///< Of all valid readings, unweighted.
    std::optional<Pressure> awake;
    std::optional<Pressure> asleep;
};

struct Verdict {
    Outcome outcome = Outcome::Inconclusive;
    /// The level of each period's mean against its limit. An inadequate study has these too, although it gets no
    /// verdict.
    std::optional<Level> fullDay;
    std::optional<Level> awake;
    std::optional<Level> asleep;
    /// The plain 24-hour mean lies on the other side of the hypertension limit from the weighted one.
    bool plainMeanDisagrees = false;
    bool isolatedNight = false;
    std::optional<Pattern> pattern;
    /// What the readings suggest. A study that gets no verdict has this too, where its readings allow.
    std::optional<Level> pointsTo;
};

bool atOrAbove(Pressure mean, Pressure limit);

/// The outcome is the highest level of the periods that the guideline judges. `guideline` is empty for a patient
/// for whom Mesor has no limits.
Verdict judge(const PeriodMeans& means, const std::optional<Guideline>& guideline, bool adequate,
              std::optional<Pressure> office);

} // namespace mesor
