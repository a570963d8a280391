#pragma once

// Putting a study's times right. The readings stay as they were received, and the correction is kept in the review.

#include "core/study/review.h"
#include "core/study/study.h"

namespace mesor {

inline constexpr Seconds largestClockShift = oneDay;

/// A reading's time as it is analysed and shown.
Stamp corrected(Stamp received, const Origin& origin, const ClockCorrection& correction);
Study corrected(Study study, const ClockCorrection& correction);

/// When the study began on the corrected clock, leaving strays aside.
WallTime startOf(const Study& study, const Review& review);

/// Moves the study by whole days. The diary, comments and chosen span were dated to match it, and move along.
void moveByDays(Review& review, std::chrono::days days);
/// Sets what is added to the time of day. The diary and comments follow the patient's own watch, and stay.
void setClockShift(Review& review, Seconds shift);
/// Uses these times on every day, in place of any diary.
void setDailySleep(Review& review, std::vector<DailySpan> times, SleepRemark remark = SleepRemark::None);

} // namespace mesor
