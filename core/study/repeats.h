#pragma once

#include "core/study/screening.h"

namespace mesor {

struct RepeatRule {
    std::size_t mostAttempts = 5;
    double systolicSpreadMmHg = 30;
    double diastolicSpreadMmHg = 15;
    Seconds groupWindow = 20 * oneMinute;
};
inline constexpr RepeatRule repeatRule;

/// Whether three systolic values and three diastolic values agree, so that a unit may stop measuring.
bool repeatsAgree(const std::vector<Pressure>& values);

/// The attempts behind one point. Positions count from zero in the study's readings.
struct RepeatGroup {
    std::size_t first = 0;
    std::size_t count = 0;
    std::vector<std::size_t> systolicFrom;
    std::vector<std::size_t> diastolicFrom;
    bool agreed = false;
};

struct RepeatPoints {
    std::vector<Screened> points;
    std::vector<RepeatGroup> groups; ///< The attempts behind each point, in the same order.
};

/// Averages each group of attempts into a point, timed at the group's first. An excluded attempt counts as a failed
/// one. Good attempts that went into no average are marked Unused.
RepeatPoints averageRepeats(std::vector<Screened>& attempts);

} // namespace mesor
