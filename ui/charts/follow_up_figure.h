#pragma once

#include "core/study/case.h"
#include "ui/charts/figure.h"

namespace mesor::ui {

/// The regression curves of a patient's studies over one another, in front of the latest one's band.
Figure followUpFigure(const std::vector<Case>& studies);

} // namespace mesor::ui
