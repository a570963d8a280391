#include "core/study/home.h"

#include <algorithm>
#include <map>

namespace mesor {
namespace {

// A reading taken on going to bed after midnight belongs to the evening.
constexpr double morningFromHour = 3, eveningFromHour = 12;
// An older week than this says little about the patient now.
constexpr Seconds oldestWeek = 92 * oneDay;

using ReadingsByDay = std::map<WallTime, int>;

WallSpan weekEndingOn(WallTime lastDay, const ReadingsByDay& days) {
    return {days.lower_bound(lastDay - 6 * oneDay)->first, lastDay + oneDay};
}

bool isAdequate(WallSpan week, const ReadingsByDay& days) {
    int dayCount = 0, readings = 0;
    for (auto day = days.upper_bound(week.from); day != days.lower_bound(week.to); ++day) {
        ++dayCount;
        readings += day->second;
    }
    return dayCount >= leastHomeDays && readings >= leastHomeReadings;
}

// The latest adequate week. Where there is none, all the days of the last three months.
WallSpan weekToJudge(const ReadingsByDay& days) {
    const WallTime lastDay = days.rbegin()->first;
    for (auto day = days.rbegin(); day != days.rend() && lastDay - day->first <= oldestWeek; ++day)
        if (const WallSpan week = weekEndingOn(day->first, days); isAdequate(week, days)) return week;
    return {days.lower_bound(lastDay - oldestWeek)->first, lastDay + oneDay};
}

} // namespace

std::optional<bool> HomeResult::high() const {
    const std::optional<Pressure> mean = statistics.meanPressure();
    return mean && limit ? std::optional(atOrAbove(*mean, *limit)) : std::nullopt;
}

std::optional<HomeResult> judgeHomeReadings(const std::vector<Screened>& points, const ChosenSpan& span,
                                            std::optional<Pressure> limit) {
    ReadingsByDay days;
    for (const Screened& point : points)
        if (point.valid()) ++days[midnightBefore(point.time.wall)];
    if (days.empty()) return std::nullopt;

    HomeResult result{.week =
                          span.from ? WallSpan{days.begin()->first, days.rbegin()->first + oneDay} : weekToJudge(days),
                      .limit = limit};
    result.days = static_cast<int>(std::distance(days.upper_bound(result.week.from), days.lower_bound(result.week.to)));
    std::vector<Screened> dropped, used;
    for (const Screened& point : points)
        if (point.valid() && result.week.contains(point.time.wall))
            (result.isAveraged(point.time.wall) ? used : dropped).push_back(point);
    for (const Screened& point : used) {
        const double hour = clockHour(point.time.wall);
        (hour >= morningFromHour && hour < eveningFromHour ? result.morning : result.evening).add(point.values);
    }
    result.statistics = summarize(used, std::nullopt, std::nullopt);
    result.firstDay = summarize(dropped, std::nullopt, std::nullopt);
    return result;
}

} // namespace mesor
