#pragma once

namespace mesor {

/// The multiple of a standard error that gives two-sided 95 % limits.
double studentT95(int degreesOfFreedom);

/// The standard normal distribution's cumulative share, and its inverse.
double normalShareBelow(double z);
double normalQuantile(double share);

/// The F test of a regression: the chance of an R squared this large from terms that explain nothing.
double pOfRSquared(double rSquared, int terms, int residualDegreesOfFreedom);

} // namespace mesor
