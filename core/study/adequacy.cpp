#include "core/study/adequacy.h"

#include "core/rhythm/regression.h"

namespace mesor {
namespace {

constexpr double leastSuccessPercent = 70;
constexpr int leastAwake = 20;
constexpr int leastAsleep = 7;
constexpr int leastClockHours = 18;
constexpr int leastAwakeInADaytimeStudy = 14;
// No guideline covers repeats. This is the 70 % rule applied to the protocol's six points a day.
constexpr int leastAgreedPoints = 5;

void requireAtLeast(Adequacy& adequacy, Requirement requirement, double found, double needed) {
    if (found < needed) adequacy.shortfalls.push_back({requirement, found, needed});
}

} // namespace

Adequacy conventionalAdequacy(const Counts& counts, int awake, int asleep, int clockHours) {
    Adequacy adequacy;
    requireAtLeast(adequacy, Requirement::SuccessPercent, counts.successPercent.value_or(0), leastSuccessPercent);
    requireAtLeast(adequacy, Requirement::AwakeReadings, awake, leastAwake);
    requireAtLeast(adequacy, Requirement::AsleepReadings, asleep, leastAsleep);
    requireAtLeast(adequacy, Requirement::ClockHours, clockHours, leastClockHours);
    return adequacy;
}

Adequacy daytimeAdequacy(int awake) {
    Adequacy adequacy;
    requireAtLeast(adequacy, Requirement::AwakeReadings, awake, leastAwakeInADaytimeStudy);
    return adequacy;
}

Adequacy repeatAdequacy(const Counts& counts, const std::vector<Screened>& points,
                        const std::vector<RepeatGroup>& groups) {
    std::vector<double> hours;
    int awake = 0, asleep = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (!groups[i].agreed) continue;
        hours.push_back(clockHour(points[i].time.wall));
        awake += points[i].period == Period::Awake ? 1 : 0;
        asleep += points[i].period == Period::Asleep ? 1 : 0;
    }
    Adequacy adequacy{.byRepeatRule = true};
    requireAtLeast(adequacy, Requirement::SuccessPercent, counts.successPercent.value_or(0), leastSuccessPercent);
    requireAtLeast(adequacy, Requirement::AgreedPoints, static_cast<double>(hours.size()), leastAgreedPoints);
    requireAtLeast(adequacy, Requirement::AwakeReadings, awake, 1);
    requireAtLeast(adequacy, Requirement::AsleepReadings, asleep, 1);
    if (const double gap = longestClockGap(hours); gap > longestGapHours)
        adequacy.shortfalls.push_back({Requirement::LongestGapHours, gap, longestGapHours});
    return adequacy;
}

} // namespace mesor
