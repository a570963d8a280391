#include "core/study/rounding.h"

#include <algorithm>
#include <cmath>

namespace mesor {

double roundedTo(double value, int decimals) {
    const double scale = std::pow(10.0, decimals), scaled = std::abs(value) * scale;
    double whole = std::round(scaled);
    // The double nearest to 0.15 lies just under it, yet ten times it comes out as exactly 1.5. The fused operation
    // gives the error of that product, which tells a true half from such a false one.
    if (whole - scaled == 0.5 && std::fma(std::abs(value), scale, -scaled) < 0) whole -= 1;
    return whole == 0 ? 0 : std::copysign(whole / scale, value);
}

int decimalsNear(double value, int decimals, const std::vector<double>& boundaries) {
    const auto misleads = [&](double boundary) {
        const double distance = std::abs(value - boundary);
        return distance > boundaryTolerance && distance <= 0.5 * std::pow(10.0, -decimals) + boundaryTolerance;
    };
    while (decimals < mostDecimals && std::ranges::any_of(boundaries, misleads))
        ++decimals;
    return decimals;
}

int decimalsOfMean(Pressure mean, double Pressure::*which, const std::vector<Pressure>& limits) {
    std::vector<double> boundaries;
    boundaries.reserve(limits.size());
    for (const Pressure& limit : limits)
        boundaries.push_back(limit.*which);
    return decimalsNear(mean.*which, 1, boundaries);
}

} // namespace mesor
