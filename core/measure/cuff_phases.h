#pragma once

#include "core/signal/signal.h"

#include <optional>

namespace mesor {

/// The cuff signal at 100 Hz, without converter spikes, hum or anything else above the pulse's band.
Signal cleanedCuff(const Signal& cuff);

/// The course of the pressure, at 10 Hz. A running median as long as a slow heartbeat removes the pulses, and keeps
/// the corners where one phase gives way to the next.
Signal cuffTrend(const Signal& cleaned);

/// The times, in order, at which the sensor sits at the end of its range with the cuff inflated. Empty if it is there
/// only briefly.
std::vector<double> clippedTimesS(const Signal& cuff);

struct CuffPhases {
    std::optional<Stretch> deflation;
    std::optional<Stretch> hold;
    std::optional<Stretch> pauseAtTop;
};

/// Of several deflations, the unclipped one that covers the most pressure; of several holds, the longest.
CuffPhases findCuffPhases(const Signal& trend, const std::vector<double>& clippedS);

} // namespace mesor
