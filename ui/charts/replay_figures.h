#pragma once

#include "core/measure/replay.h"
#include "ui/charts/figure.h"

namespace mesor::ui {

struct SignalsView {
    bool compact = false; ///< For a figure beside others: no legend, and fewer labels.
    bool details = false; ///< With the limits that the sounds' envelope gave.
};
/// Cuff pressure, its pulses, the microphone and the sounds, with both pressures ruled through them.
Figure signalsFigure(const Measurement& measurement, const Replay& replay, const SignalsView& view = {});

/// The averaged beat with its two waves. The details are the windows W1 and W2, and the fourth derivative.
Figure beatFigure(const Augmentation& wave, bool details);

/// What is at this time: the pressure, and any sound or pulse with its outcome.
QString signalsHoverText(const Replay& replay, double timeS, double reachS);

} // namespace mesor::ui
