#pragma once

// Studies whose figures can be worked out on paper.

#include "core/interpretation/interpret.h"

#include <functional>

namespace mesor::test {

/// Hours after midnight on Monday 10 March 2025.
WallTime at(double hours);
Reading reading(double hours, std::optional<double> systolic, std::optional<double> diastolic,
                std::optional<double> pulse = {});
Study studyOf(std::vector<Reading> readings);

/// A reading every half hour from 09:00 to 08:30, from a function of the time of day.
Study halfHourly(const std::function<Pressure(double clockHour)>& pressure);
/// halfHourly() at two levels: 32 readings at `awake`, and 16 at `asleep` from 23:00 to 06:30.
Study dayAndNight(Pressure awake, Pressure asleep);
/// The same limits all day.
Band flatBand(Pressure upper, Pressure lower);

} // namespace mesor::test
