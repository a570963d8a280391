#pragma once

#include "core/study/review.h"
#include "core/study/study.h"

namespace mesor {

// A reading with signals has two values, the unit's and the replayed one. These rules, all ours, say which counts.

/// Replay and the unit differ throughout when this many readings differ by more than this on average.
inline constexpr int leastReadingsToCompare = 5;
inline constexpr double replayDifferenceMmHg = 5;

/// Whose values count in a study as a whole.
struct ValueChoice {
    ValueSource source = ValueSource::Unit; ///< Never Weighed.
    /// The mean of replay less the unit, over the readings that have both.
    std::optional<Pressure> difference;
    /// These two are why weighing chose the unit.
    bool differThroughout = false;
    bool lacksProfile = false; ///< Most replayed values are oscillometric, and the cuff has no profile.
};

ValueChoice chooseValues(const Study& study, const Review& review);

/// Whether the replayed values count for this reading, which has signals.
bool replayCounts(const Study& study, std::size_t position, const Review& review, const ValueChoice& choice);

/// Whether something speaks against the value that counts.
bool needsALook(const Reading& reading, bool replayedCounts);

/// The hold behind most of the study's augmentation indices. Those from any other are left out.
std::optional<Hold> usualHold(const Study& study);

} // namespace mesor
