#pragma once

// Lists of intervals. Except for the input of merged(), they are in order and apart from one another.

#include "core/study/time.h"

namespace mesor {

/// Sorts them, and joins those that overlap or have at most `gap` between them.
std::vector<Interval> merged(std::vector<Interval> intervals, Seconds gap = Seconds{0});
bool within(const std::vector<Interval>& intervals, Instant instant);
/// How much of the window they cover.
Seconds overlap(const std::vector<Interval>& intervals, Interval window);

} // namespace mesor
