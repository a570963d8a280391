#pragma once

#include "core/study/case.h"
#include "ui/charts/day_axis.h"

namespace mesor::ui {

/// The study's chart: readings, the fitted curve X, the band with the excess shaded, sleep and comments. Below it come
/// the pulse and, where there is one, the augmentation index. On a timeline, handles 2n and 2n + 1 are the ends of span
/// n of asDiary().
Figure dayFigure(const Case& subject, const DayAxis& axis);

/// Marks the readings with these numbers, such as those behind a finding.
void ringReadings(Figure& figure, const Analysis& analysis, const DayAxis& axis, const std::vector<int>& numbers);

/// Whether the printed chart is folded onto 24 hours. A study that runs only a little over a day reads better as a
/// timeline.
bool printsFolded(const Analysis& analysis);
Figure printedDayFigure(const Case& subject);

/// The position of the reading nearest to x, if one is within reach.
std::optional<std::size_t> readingNear(const Analysis& analysis, const DayAxis& axis, double x, double reach);
/// The values at x, a line each.
QString dayHoverText(const Case& subject, const DayAxis& axis, double x, double reach);

} // namespace mesor::ui
