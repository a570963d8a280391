#pragma once

// Which of a recording's readings make the study, and what kind of study that is. A monitor's memory can also hold a
// test, the last patient's readings, readings after a clock reset, or a second wearing. All rules here are our own.

#include "core/study/review.h"
#include "core/study/study.h"

namespace mesor {

/// Positions in a study's readings.
using Positions = Span<std::size_t>;

/// A reading that lies further than this from a wearing is not part of it.
inline constexpr Seconds longestPauseInAWearing = 12 * oneHour;

struct Scope {
    StudyKind kind = StudyKind::Ambulatory;
    Positions chosen; ///< Inside the span that a person chose; all readings if nobody did.
    Positions used;   ///< The chosen ones without the strays.
    /// The first says that the readings left out include another whole wearing. The second says that they include the
    /// latest wearing, however short it is.
    bool leavesOutAWholeWearing = false;
    bool leavesOutTheLastWearing = false;
};

/// `study` is on the corrected clock. A chosen span that holds no reading is ignored.
Scope findScope(const Study& study, const Review& review);

/// The readings inside a span.
Positions positionsIn(const Study& study, const ChosenSpan& span);

/// A recording cut between its whole wearings, with each stray reading beside the nearest. Most have one part.
std::vector<Positions> separateWearings(const Study& study);

/// True if the recording lasts over two days, and more than a quarter of that time lies in pauses longer than any
/// schedule's. analyzeAsMesor01() recognises home readings by this.
bool isMostlyPauses(const Study& study);

} // namespace mesor
