#pragma once

#include "core/measure/korotkoff.h"
#include "core/measure/oscillometry.h"

namespace mesor {

/// From candidates to a train and, where `cuff` has a deflation, to pressures. `cuff` is null without that channel.
Korotkoff auscultate(Detector detector, std::vector<Sound> sounds, double durationS, const Oscillometry* cuff);

/// Whether an arm can have these two pressures.

} // namespace mesor
