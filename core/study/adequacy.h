#pragma once

#include "core/study/repeats.h"

namespace mesor {

enum class Requirement { SuccessPercent, AwakeReadings, AsleepReadings, AgreedPoints, LongestGapHours, OneRecording };

struct Shortfall {
    Requirement requirement;
    double found = 0;
    double needed = 0;
};

struct Adequacy {
    bool byRepeatRule = false;
    std::vector<Shortfall> shortfalls;

    [[nodiscard]] bool adequate() const { return shortfalls.empty(); }
};

/// At least 70 % success, 20 readings awake and 7 asleep.
Adequacy conventionalAdequacy(const Counts& counts, int awake, int asleep);

/// At least 70 % success, and five agreed points with one awake, one asleep and no gap over eight hours.
Adequacy repeatAdequacy(const Counts& counts, const std::vector<Screened>& points,
                        const std::vector<RepeatGroup>& groups);

/// Separate readings over days, as from a home monitor, and no ambulatory recording: it lasts over two days, and more
/// than a quarter of that time lies in pauses longer than any schedule's.
bool isHomeSeries(const Study& study);

} // namespace mesor
