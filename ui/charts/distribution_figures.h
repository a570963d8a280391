#pragma once

#include "core/study/case.h"
#include "ui/charts/figure.h"

namespace mesor::ui {

/// How many valid readings lie in each 10 mmHg, with those taken asleep at the foot of each bar.
Figure histogramFigure(const Case& subject);
/// Each valid reading's systolic against its diastolic pressure, with the limits as corners.
Figure scatterFigure(const Case& subject);

} // namespace mesor::ui
