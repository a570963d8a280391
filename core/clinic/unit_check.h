#pragma once

// A check of a unit: its pressure against a reference gauge at several points, and how fast it leaks.

#include "core/study/time.h"

#include <array>
#include <string>
#include <vector>

namespace mesor {

/// The clinic's settings.
struct CheckLimits {
    double toleranceMmHg = 3;
    double leakMmHgPerMin = 6;
    int months = 12;
    bool operator==(const CheckLimits&) const = default;
};

// The procedure is ours.
inline constexpr std::array checkTargetsMmHg{50, 100, 150, 200, 250};
inline constexpr int leakTestMmHg = 250;
/// Air that was just pumped cools, and its pressure falls without any leak. So the test waits before it measures.
inline constexpr double leakSettleS = 15, leakMeasureS = 60;

struct CheckPoint {
    double unitMmHg = 0;
    double gaugeMmHg = 0;

    /// To a tenth, as it is shown, so that the verdict agrees with the figure.
    [[nodiscard]] double errorMmHg() const;
    bool operator==(const CheckPoint&) const = default;
};

struct UnitCheck {
    long long id = 0;
    WallTime time;
    std::string by;
    /// The reference gauge; or for a check made elsewhere, who made it.
    std::string reference;
    std::string firmware;
    CheckLimits limits;
    std::vector<CheckPoint> points;
    std::optional<double> leakMmHgPerMin;
    /// The pump could not reach a pressure, which ended the check.
    bool couldNotPump = false;
    /// Set only for a check that was made elsewhere. It has no figures.
    std::optional<bool> passedElsewhere;

    [[nodiscard]] bool isWithin(const CheckPoint& point) const;
    [[nodiscard]] bool leaksTooFast() const;
    /// A check that was broken off may be neither passed nor failed.
    [[nodiscard]] bool passed() const;
    [[nodiscard]] bool failed() const;
    bool operator==(const UnitCheck&) const = default;
};

/// The start of the same day so many months later, or of that month's last day.
WallTime monthsAfter(WallTime time, int months);

} // namespace mesor
