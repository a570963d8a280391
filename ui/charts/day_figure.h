#pragma once

#include "core/study/case.h"
#include "ui/charts/day_axis.h"

namespace mesor::ui {

/// What the study's chart shows.
struct Layers {
    bool readings = true, limits = true, rhythm = true, band = true, notes = true, pulse = true, augmentation = true;
    bool central = false; ///< The monitor's own central pressure and pulse-wave velocity.
                          /// The legend names the layers too. The screen names them beside their switches instead.
    bool inLegend = true;
};

/// The study's chart. Systolic and diastolic each have a panel with the readings, the limits, the daily rhythm X, and
/// the band with the excess shaded. Under them come the pulse and the augmentation index, and over them the doses and
/// comments. On a timeline, handles 2n and 2n + 1 are the ends of span n of asDiary().
Figure dayFigure(const Case& subject, const DayAxis& axis, const Layers& layers = {});

/// Rings the readings with these numbers, such as those behind a finding.
void ringReadings(Figure& figure, const Analysis& analysis, const DayAxis& axis, const std::vector<int>& numbers,
                  const QString& legend);
/// Rings the readings behind a finding on the pressure, if they are few enough to stand out, and one that alone
/// decides.
void ringDecisiveReadings(Figure& figure, const Case& subject, const DayAxis& axis);

/// Whether the printed chart is folded onto 24 hours. A study of up to two days reads better as a timeline.
bool printsFolded(const Analysis& analysis);
Figure printedDayFigure(const Case& subject, const Layers& layers = {});

} // namespace mesor::ui
