#pragma once

// Fits a smooth daily rhythm to values taken at times of day (cosinor analysis). The curve is a mean level, called the
// mesor, plus cosine waves with periods of 24, 12, 8 and 6 hours, as many as are asked for.
//
// This file does the least-squares fit and gives its confidence limits, with the statistical functions of
// distributions.h. curve.h evaluates a fitted curve, and finds where and by how much one curve lies above another.
// core/study uses that to compare a patient's rhythm with a band.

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
    std::vector<HarmonicConfidence> confidence; ///< One for each harmonic, by the delta method.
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
