#include "core/measure/envelope_limits.h"

#include <algorithm>
#include <cmath>

namespace mesor {
namespace {

constexpr double floorShare = 0.05;
constexpr double upturnShare = 0.15; // More than a train's own ripple.
// The slope is taken this far to either side, so that a step down to a run of faint sounds does not pass for the end.
constexpr double slopeReachPeriods = 1;

std::optional<double> floorLimit(const EnvelopeShape& shape) {
    const Signal& envelope = shape.envelope;
    for (std::size_t i = envelope.indexAt(shape.thirds.toS); i < envelope.samples.size(); ++i)
        if (envelope.samples[i] <= floorShare * shape.meanHeight) return envelope.timeOf(i);
    return std::nullopt;
}

std::optional<double> upturnLimit(const EnvelopeShape& shape) {
    const Signal& envelope = shape.envelope;
    std::size_t lowest = envelope.indexAt(shape.thirds.toS);
    for (std::size_t i = lowest; i < envelope.samples.size(); ++i) {
        if (envelope.samples[i] < envelope.samples[lowest]) lowest = i;
        if (envelope.samples[i] > envelope.samples[lowest] + upturnShare * shape.meanHeight)
            return envelope.timeOf(lowest);
    }
    return std::nullopt;
}

// `outward` is -1 towards systolic and +1 towards diastolic. Smoothing carries the one-third point past a lone loud
// noise, so the search begins one sound further in.
std::optional<double> gapLimit(const EnvelopeShape& shape, double thirdS, int outward) {
    std::vector<double> times = shape.soundsS;
    if (outward < 0) std::reverse(times.begin(), times.end());
    std::size_t i = 0;
    while (i + 2 < times.size() && (times[i + 2] - thirdS) * outward <= 0)
        ++i;
    for (; i < times.size(); ++i)
        if (i + 1 == times.size() || std::abs(times[i + 1] - times[i]) > silentPeriods * shape.periodS) return times[i];
    return std::nullopt;
}

std::optional<double> slopeLimit(const EnvelopeShape& shape, double thirdS, int outward) {
    const double reachS = outward * slopeReachPeriods * shape.periodS;
    const double fall = shape.envelope.at(thirdS - reachS) - shape.envelope.at(thirdS + reachS);
    if (fall <= 0) return std::nullopt;
    const double timeS = thirdS + 2 * reachS * shape.envelope.at(thirdS) / fall;
    return std::clamp(timeS, 0.0, shape.envelope.durationS());
}

} // namespace

std::vector<EnvelopeLimit> findLimits(const EnvelopeShape& shape) {
    std::vector<EnvelopeLimit> limits;
    const auto add = [&](LimitRule rule, bool systolic, std::optional<double> timeS) {
        if (timeS) limits.push_back({rule, systolic, *timeS});
    };
    add(LimitRule::Gap, true, gapLimit(shape, shape.thirds.fromS, -1));
    add(LimitRule::Slope, true, slopeLimit(shape, shape.thirds.fromS, -1));
    add(LimitRule::Floor, false, floorLimit(shape));
    add(LimitRule::Upturn, false, upturnLimit(shape));
    add(LimitRule::Gap, false, gapLimit(shape, shape.thirds.toS, 1));
    add(LimitRule::Slope, false, slopeLimit(shape, shape.thirds.toS, 1));
    for (const bool systolic : {true, false}) {
        EnvelopeLimit* innermost = nullptr;
        for (EnvelopeLimit& limit : limits)
            if (limit.systolic == systolic &&
                (!innermost || (systolic ? limit.timeS > innermost->timeS : limit.timeS < innermost->timeS)))
                innermost = &limit;
        if (innermost) innermost->used = true;
    }
    return limits;
}

} // namespace mesor
