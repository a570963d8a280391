#include "core/measure/repair.h"

#include <algorithm>
#include <cmath>

namespace mesor {
namespace {

constexpr double lowestRateHz = 20, highestRateHz = 400e3;
constexpr double mostMissingShare = 0.05;
constexpr double longestHoleS = 1; // Longer could hide the first or the last sound.
constexpr float largestWave = 1e30F;
// A rail is a channel's lowest or highest value, where a clipped signal rests. A cuff that stays exactly on one for
// this long is clipped, because a living arm never holds it so still.
constexpr double cuffRailS = 1;
constexpr float emptyCuffMmHg = 15;
constexpr std::size_t fewestOnRail = 12;
constexpr double mostOnRailShare = 0.2;

Repaired filledIn(const Signal& signal, float largest) {
    if (signal.empty()) return {};
    if (!(signal.rateHz >= lowestRateHz && signal.rateHz <= highestRateHz)) return {.fault = Decline::BadSamples};
    Repaired result{signal};
    std::vector<float>& values = result.signal.samples;
    const auto good = [&](std::size_t i) { return std::abs(values[i]) <= largest; };
    std::size_t missing = 0;
    for (std::size_t from = 0; from < values.size(); ++from) {
        if (good(from)) continue;
        std::size_t to = from;
        while (to < values.size() && !good(to))
            ++to;
        missing += to - from;
        if (signal.timeOf(to - from) > longestHoleS || signal.timeOf(missing) > mostMissingShare * signal.durationS())
            return {.fault = Decline::BadSamples};
        const float before = values[from > 0 ? from - 1 : to], after = to < values.size() ? values[to] : before;
        for (std::size_t i = from; i < to; ++i)
            values[i] = std::lerp(before, after, static_cast<float>(i - from + 1) / static_cast<float>(to - from + 1));
    }
    result.filled = missing > 0;
    return result;
}

std::pair<float, float> railsOf(const std::vector<float>& values) {
    float lowest = values.front(), highest = lowest;
    for (const float value : values) {
        lowest = std::min(lowest, value);
        highest = std::max(highest, value);
    }
    return {lowest, highest};
}

} // namespace

Repaired repairCuff(const Signal& cuff) {
    Repaired result = filledIn(cuff, wildMmHg);
    const std::vector<float>& values = result.signal.samples;
    if (values.empty()) return result;
    const auto [lowest, highest] = railsOf(values);
    const auto restsOn = [&](float rail) {
        const auto count = static_cast<std::ptrdiff_t>(cuffRailS * cuff.rateHz);
        return rail > emptyCuffMmHg && std::search_n(values.begin(), values.end(), count, rail) != values.end();
    };
    result.clipped = lowest < highest && (restsOn(highest) || restsOn(lowest));
    return result;
}

Repaired repairWave(const Signal& wave) {
    Repaired result = filledIn(wave, largestWave);
    const std::vector<float>& values = result.signal.samples;
    if (values.empty()) return result;
    const auto [lowest, highest] = railsOf(values);
    if (lowest == highest) return result;
    const std::size_t low = std::count(values.begin(), values.end(), lowest);
    const std::size_t high = std::count(values.begin(), values.end(), highest);
    result.clipped = low + high >= fewestOnRail;
    // A wave may rest on one rail between its beats, but not on both.
    if (result.clipped && wave.timeOf(2 * std::min(low, high)) > mostOnRailShare * wave.durationS())
        return {.fault = Decline::Clipped};
    return result;
}

} // namespace mesor
