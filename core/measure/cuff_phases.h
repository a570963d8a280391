#pragma once

#include "core/signal/signal.h"

#include <optional>

namespace mesor {

/// At 100 Hz, without converter spikes, hum or anything else above the pulse's band.
Signal cleanedCuff(const Signal& cuff);

/// A running median over the slowest heartbeat, at 10 Hz. It drops the pulses and keeps the corners.
Signal cuffTrend(const Signal& cleaned);

/// When the sensor sits at the end of its range with the cuff inflated. Ascending; empty if it never stays there.
std::vector<double> clippedTimesS(const Signal& cuff);

struct CuffPhases {
    std::optional<Stretch> deflation;
    std::optional<Stretch> hold;
};

/// Of several deflations, the unclipped one that covers the most pressure; of several holds, the longest.
CuffPhases findCuffPhases(const Signal& trend, const std::vector<double>& clippedS);

} // namespace mesor
