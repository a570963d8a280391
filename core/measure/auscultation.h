#pragma once

#include "core/measure/korotkoff.h"
#include "core/measure/oscillometry.h"

namespace mesor {

/// Finds the train among the candidate sounds and, if `cuff` has a deflation, reads the pressures at its ends.
/// `cuff` is null if the measurement has no cuff channel.
Korotkoff auscultate(Detector detector, std::vector<Sound> sounds, double durationS, const Oscillometry* cuff);

} // namespace mesor
