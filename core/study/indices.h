#pragma once

#include "core/study/statistics.h"

namespace mesor {

enum class DipClass { Riser, NonDipper, Dipper, ExtremeDipper };

struct Dipping {
    double systolicPercent = 0;
    double diastolicPercent = 0;
    DipClass dipClass = DipClass::NonDipper;
};

/// Means of whole numbers that lie exactly on a boundary can miss it by a rounding error. This much is forgiven.
inline constexpr double boundaryTolerance = 1e-9;

DipClass classifyDip(double systolicPercent);
std::optional<Dipping> dipping(const PeriodStatistics& awake, const PeriodStatistics& asleep);

/// Systolic, in mmHg: the mean over the mornings that have the readings for it.
struct MorningSurge {
    std::optional<double> sleepTrough;
    std::optional<double> preWaking;
};
MorningSurge morningSurge(const std::vector<Screened>& readings, const Sleep& sleep);

/// The ambulatory arterial stiffness index: 1 minus the slope of diastolic on systolic, from ten readings up.
std::optional<double> aasi(const std::vector<Screened>& readings);

} // namespace mesor
