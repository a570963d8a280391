#pragma once

#include "core/rhythm/curve.h"

#include <optional>

namespace mesor {

/// 95 % confidence limits.
struct Confidence {
    double low = 0;
    double high = 0;
};

struct HarmonicConfidence {
    Confidence amplitude;
    /// Hours around the peak, so they may lie outside 0 to 24. Empty when the amplitude could be zero.
    std::optional<Confidence> peakHour;
};

/// A least-squares fit over the 24-hour clock. Its tests assume independent residuals.
struct Regression {
    Curve curve;
    int n = 0;
    std::optional<double> rSquared;  ///< Empty when all the values are equal.
    std::optional<double> pNoRhythm; ///< The F test that every amplitude is zero.
    Confidence mesorConfidence;
    std::vector<HarmonicConfidence> confidence; ///< One a harmonic, by the delta method.
};

enum class FitObstacle { TooFewTimes, LongGap, HomeReadings };
inline constexpr double longestGapHours = 8;

/// The longest stretch of the clock without one of these times of day.
double longestClockGap(std::vector<double> hours);

/// Why these times of day cannot carry that many harmonics, if they cannot.
std::optional<FitObstacle> fitObstacle(std::vector<double> hours, int harmonics);

/// Fits several series that share their times. Empty where fitObstacle() names a cause.
std::vector<Curve> fitCurves(const std::vector<double>& hours, const std::vector<std::vector<double>>& series,
                             int harmonics);
std::optional<Regression> fitRegression(const std::vector<double>& hours, const std::vector<double>& values,
                                        int harmonics);

} // namespace mesor
