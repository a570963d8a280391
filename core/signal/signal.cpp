#include "core/signal/signal.h"

#include <algorithm>
#include <cmath>

namespace mesor {

std::size_t Signal::indexAt(double timeS) const {
    if (empty()) return 0;
    return static_cast<std::size_t>(
        std::clamp(std::round(timeS * rateHz), 0.0, static_cast<double>(samples.size() - 1)));
}

double Signal::at(double timeS) const {
    if (empty()) return NAN;
    const double position = std::clamp(timeS * rateHz, 0.0, static_cast<double>(samples.size() - 1));
    const auto before = static_cast<std::size_t>(position);
    const double low = samples[before], high = samples[std::min(before + 1, samples.size() - 1)];
    return low + (high - low) * (position - static_cast<double>(before));
}

Signal Signal::slice(double fromS, double toS) const {
    if (empty() || toS < fromS) return {rateHz};
    return {rateHz,
            {samples.begin() + static_cast<std::ptrdiff_t>(indexAt(fromS)),
             samples.begin() + static_cast<std::ptrdiff_t>(indexAt(toS)) + 1}};
}

} // namespace mesor
