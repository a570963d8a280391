#pragma once

// What lies under the pointer on the study's chart.

#include "core/study/case.h"
#include "ui/charts/day_axis.h"

namespace mesor::ui {

/// The position of the reading nearest to x, if one is within reach.
std::optional<std::size_t> readingNear(const Analysis& analysis, const DayAxis& axis, double x, double reach);
/// The positions of the readings between two places on the axis.
std::vector<int> readingsBetween(const Analysis& analysis, const DayAxis& axis, double from, double to);
/// The values at x, a line each.
QString dayHoverText(const Case& subject, const DayAxis& axis, double x, double reach);

} // namespace mesor::ui
