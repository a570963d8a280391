#pragma once

#include "core/study/rounding.h"
#include "core/study/statistics.h"

namespace mesor {

enum class DipClass { Riser, NonDipper, Dipper, ExtremeDipper };

struct Dipping {
    double systolicPercent = 0;
    double diastolicPercent = 0;
    DipClass dipClass = DipClass::NonDipper;
};

/// In per cent: where a non-dipper, a dipper and an extreme dipper begin.
inline constexpr double nonDipperFrom = 0, dipperFrom = 10, extremeDipperAbove = 20;

DipClass classifyDip(double systolicPercent);
/// The decimals to show for a dip: one, or more if rounding would put it on a boundary between two classes.
int decimalsOfDip(double percent);
std::optional<Dipping> dipping(const PeriodStatistics& awake, const PeriodStatistics& asleep);

/// One night of a study. Its dip is taken from the whole study's awake mean, so that the nights can be compared.
struct Night {
    Span<Stamp> span;
    GroupMean asleep;
    std::optional<double> dipPercent; ///< Systolic.
};
/// The nights that have valid readings.
std::vector<Night> eachNight(const std::vector<Screened>& readings, const Sleep& sleep, const PatientClock& clock,
                             const PeriodStatistics& awake);

/// The awake readings of the hour after fitting, beside all the other awake ones.
struct FirstHour {
    GroupMean first;
    GroupMean rest;
};
/// Empty unless both the first hour and the rest of the awake time have valid readings.
std::optional<FirstHour> firstHour(const std::vector<Screened>& readings, Instant fitted);

/// The rise in systolic pressure, in mmHg, to the mean of the two hours after waking. `sleepTrough` is measured from
/// the night's lowest reading and its neighbours, and `preWaking` from the two hours before waking. Each is averaged
/// over the mornings that have the readings for it.
struct MorningSurge {
    std::optional<double> sleepTrough;
    std::optional<double> preWaking;
};
MorningSurge morningSurge(const std::vector<Screened>& readings, const Sleep& sleep);

/// The ambulatory arterial stiffness index: 1 minus the slope of diastolic on systolic, from ten readings up.
std::optional<double> aasi(const std::vector<Screened>& readings);

inline constexpr int leastHoursForSmoothness = 18;
/// The mean of the hourly falls from one study to the next, over their SD. Hours that either study lacks are left
/// out; our own rule asks for 18. Empty too where every hour fell alike.
std::optional<double> smoothnessIndex(const std::array<HourlyMean, 24>& before, const std::array<HourlyMean, 24>& after,
                                      Quantity quantity);

} // namespace mesor
