#pragma once

// Rounding that keeps a figure on its own side of a limit. The report and the exports both round through here, so they
// agree without one reading the other's text.

#include "core/study/guideline.h"

#include <vector>

namespace mesor {

/// Means of whole numbers that lie exactly on a boundary can miss it by a rounding error. This much is forgiven.
inline constexpr double boundaryTolerance = 1e-9;
inline constexpr int mostDecimals = 5;

/// To the nearest number with that many decimals, exactly as printing would round it. Halves go away from zero.
double roundedTo(double value, int decimals);

/// At least `decimals`, and more where rounding would carry the value onto a boundary that it is not on: 9.96 needs
/// two, as 10.0 would look like a dip.
int decimalsNear(double value, int decimals, const std::vector<double>& boundaries);
/// For one pressure of a mean, such as `&Pressure::systolic`: one decimal, or more near one of its limits.
int decimalsOfMean(Pressure mean, double Pressure::*which, const std::vector<Pressure>& limits);

} // namespace mesor
