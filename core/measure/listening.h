#pragma once

#include "core/measure/sounds.h"
#include "core/signal/signal.h"

#include <vector>

namespace mesor {

/// At a recogniser's working rate, and scaled so that the loud sounds within `span` are about 1 high.
Signal normalisedMic(const Signal& mic, Stretch span);

/// Every candidate of one recogniser. `cuff` may be empty.
std::vector<Sound> listen(Detector detector, const Signal& mic, const Signal& cuff);

} // namespace mesor
