#pragma once

#include "core/bench/bench.h"
#include "ui/charts/figure.h"

namespace mesor::ui {

/// Each error against the mean of reading and reference, with the mean error and the limits of agreement at 1.96 SD.
Figure blandAltmanFigure(const Bench& bench, bool systolic);

} // namespace mesor::ui
