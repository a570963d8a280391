#pragma once

#include "core/study/analysis.h"
#include "ui/charts/day_axis.h"
#include "ui/charts/figure.h"

namespace mesor::ui {

/// A panel each for the central pressure and the pulse-wave velocity that the monitor gave, where it gave them.
void addCentralPanels(Figure& figure, const Analysis& analysis, const DayAxis& axis,
                      const std::vector<Stripe>& stripes);

/// Those panels alone, on a timeline. It has none for a study without such figures.
Figure centralFigure(const Analysis& analysis);

} // namespace mesor::ui
