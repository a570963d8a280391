#pragma once

// Home readings, after NICE NG136 and ESH 2021: the first day is dropped and the rest are averaged.

#include "core/study/statistics.h"

namespace mesor {

inline constexpr Pressure homeLimit{135, 85};
inline constexpr int leastHomeDays = 3, leastHomeReadings = 12;

struct HomeResult {
    /// The days that are judged, with the one that is dropped: the latest adequate week, or else the last three
    /// months, or the span that a person chose.
    WallSpan week;
    PeriodStatistics statistics;
    PeriodStatistics firstDay; ///< The dropped first day. Findings use it if no other day has readings.
    int days = 0;
    GroupMean morning, evening; ///< Split at 03:00 and noon, which is our own rule.
    std::optional<Pressure> limit;

    [[nodiscard]] bool isAveraged(WallTime time) const { return week.contains(time) && time >= week.from + oneDay; }
    [[nodiscard]] bool adequate() const { return days >= leastHomeDays && statistics.n >= leastHomeReadings; }
    /// Empty without a mean or a limit.
    [[nodiscard]] std::optional<bool> high() const;
    [[nodiscard]] bool onlyMorningIsHigh() const {
        return high() == false && morning.n >= leastHomeDays && atOrAbove(morning.mean, *limit);
    }
};

/// Empty without a valid reading.
std::optional<HomeResult> judgeHomeReadings(const std::vector<Screened>& points, const ChosenSpan& span,
                                            std::optional<Pressure> limit);

} // namespace mesor
