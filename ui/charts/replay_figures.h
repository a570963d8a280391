#pragma once

#include "core/measure/replay.h"
#include "ui/charts/figure.h"

namespace mesor::ui {

/// Cuff pressure, its pulses, the microphone, and the sounds under their envelope with its limits. A `compact` figure,
/// which is shown beside others, has no legend and fewer labels.
Figure signalsFigure(const Measurement& measurement, const Replay& replay, bool compact = false);

/// The averaged beat with W1, W2, P and R, over its fourth derivative.
Figure beatFigure(const Augmentation& wave);

/// What is at this time: the pressure, and any sound or pulse with its outcome.
QString signalsHoverText(const Replay& replay, double timeS, double reachS);

} // namespace mesor::ui
