#include "core/study/home.h"

#include <algorithm>
#include <set>

namespace mesor {

std::optional<bool> HomeResult::high() const {
    const std::optional<Pressure> mean = statistics.meanPressure();
    return mean && limit ? std::optional(atOrAbove(*mean, *limit)) : std::nullopt;
}

std::optional<HomeResult> judgeHomeReadings(const std::vector<Screened>& points, const ChosenSpan& span,
                                            std::optional<Pressure> limit) {
    std::set<WallTime> days;
    for (const Screened& point : points)
        if (point.valid()) days.insert(midnightBefore(point.time.wall));
    if (days.empty()) return std::nullopt;
    const WallTime end = *days.rbegin() + oneDay;
    const WallTime firstDay = span.from ? *days.begin() : *days.lower_bound(end - 7 * oneDay);

    HomeResult result{.week = {firstDay, end}, .limit = limit};
    result.days = static_cast<int>(std::distance(days.upper_bound(firstDay), days.end()));
    std::vector<Screened> dropped, used;
    for (const Screened& point : points) {
        if (!point.valid() || point.time.wall < firstDay) continue;
        (result.isAveraged(point.time.wall) ? used : dropped).push_back(point);
    }
    for (const Screened& point : used)
        (clockHour(point.time.wall) < 12 ? result.morning : result.evening).add(point.values);
    result.statistics = summarize(used, std::nullopt, std::nullopt);
    result.firstDay = summarize(dropped, std::nullopt, std::nullopt);
    return result;
}

} // namespace mesor
