#pragma once

#include "core/study/repeats.h"

namespace mesor {

enum class Requirement {
    SuccessPercent,
    AwakeReadings,
    AsleepReadings,
    AgreedPoints,
    LongestGapHours,
    OneRecording,
    ClockHours
};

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

/// Requires 70 % success, 20 valid readings awake and 7 asleep, and a valid reading in 18 of the clock's 24 hours. The
/// last is our own rule.
Adequacy conventionalAdequacy(const Counts& counts, int awake, int asleep, int clockHours);

/// For a guideline that judges the awake mean alone: 14 readings awake (NICE NG136).
Adequacy daytimeAdequacy(int awake);

/// At least 70 % success, and five agreed points with one awake, one asleep and no gap over eight hours.
Adequacy repeatAdequacy(const Counts& counts, const std::vector<Screened>& points,
                        const std::vector<RepeatGroup>& groups);

} // namespace mesor
