#pragma once

// Children's pressures by sex and height, from the LMS tables of Wühl et al. 2002 (J Hypertens 20:1995), and their
// limits after the American Heart Association's statement of 2022 (Flynn et al.).

#include "core/study/band.h"

#include <array>

namespace mesor {

inline constexpr int youngestAgeYears = 5;
/// From this age the limits are fixed, and need neither sex nor height.
inline constexpr int teenAgeYears = 13;
/// The fixed limits for teenagers. They are also the highest that a younger child's limits can be.
inline constexpr Limits teenLimits{{125, 75}, {130, 80}, {110, 65}};

/// A skewed distribution: its Box-Cox power, median and coefficient of variation.
struct Lms {
    double l = 1, m = 0, s = 0;

    [[nodiscard]] double valueAt(double z) const;
    [[nodiscard]] double percentileOf(double value) const;
    [[nodiscard]] double valueAtPercentile(double percentile) const;
};

struct PeriodNorms {
    Lms systolic, diastolic, map;
};

/// How the means of healthy children of one sex and height are distributed.
struct ChildNorms {
    PeriodNorms fullDay, awake, asleep;
};

/// The heights in cm that the table covers, both ends included. Empty for a sex that it does not have.
std::optional<std::pair<double, double>> tabulatedHeights(Sex sex);
/// L, M and S are interpolated between rows. Empty outside the table, which is never extrapolated.
std::optional<ChildNorms> childNorms(Sex sex, double heightCm);

Guideline teenGuideline();
/// Each limit is the lower of the 95th percentile and the teenagers' limit.
Guideline childGuideline(const ChildNorms& norms);
/// A normal band from one SD below the median to one above (z = -1 to +1), following the child's own sleep times.
Band childBand(const ChildNorms& norms, const Sleep& sleep, const PatientClock& clock);

} // namespace mesor
