#pragma once

#include "core/measure/korotkoff.h"

namespace mesor {

/// Finds the train among the accepted sounds, which are in order of time and scaled as for a recogniser. Fills in
/// everything but the pressures. `durationS` is the recording's.
Korotkoff findTrain(std::vector<Sound> sounds, double durationS);

} // namespace mesor
