#pragma once

#include "core/bench/bench.h"

namespace mesor {

// What a fit needs. These rules are ours.
inline constexpr int leastReadingsToFit = 10, leastPeopleToFit = 3;
inline constexpr Pressure leastRangeToFit{20, 15};

enum class WhyNoProfile { TooFewReadings, TooFewPeople, TooNarrow, OffsetTooLarge, MissesCriterion };

struct ProfileFit {
    /// Each reading is oscillometry's, with the offsets fitted to everyone but its own person. It has the profile, if
    /// one was made. Where the data are too few or too narrow, it is the bench as it came.
    Bench bench;
    std::optional<WhyNoProfile> declined;
};

/// Fits an offset for each pressure: the mean of reference less oscillometry.
ProfileFit fitProfile(Bench bench);

} // namespace mesor
