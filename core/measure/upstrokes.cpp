#include "core/measure/upstrokes.h"

#include "core/signal/filters.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace mesor {
namespace {

constexpr double riseS = 0.12;
// From 35 to 220 a minute.
constexpr double shortestPeriodS = 0.27, longestPeriodS = 1.75;
// Smaller rises are ignored. This is less than one step of most analogue-to-digital converters.
constexpr double leastRiseMmHg = 0.02;
// The wave after the notch rises less than half as far as its beat.
constexpr double clearShare = 0.55;
// What bestChain() subtracts from a chain's score for an uneven interval, and for a gap of over two periods. A
// premature beat still adds more than it costs, but a second beat within one period does not.
constexpr double unevenCost = 2, gapCost = 1.5;

struct Rise {
    double timeS = 0;
    double mmHg = 0;
};

/// How much more the pressure gains over a rise's length than it usually does thereabouts.
Signal gains(const Signal& deflation) {
    constexpr double driftCornerHz = 0.4;
    const std::vector<float>& p = deflation.samples;
    const auto reach = static_cast<std::size_t>(std::lround(riseS / 2 * deflation.rateHz));
    Signal gain{deflation.rateHz, std::vector<float>(p.size())};
    for (std::size_t i = 0; i < p.size(); ++i) {
        const std::size_t centre = std::clamp(i, reach, p.size() - 1 - reach);
        gain.samples[i] = p[centre + reach] - p[centre - reach];
    }
    return highPassed(gain, driftCornerHz);
}

std::vector<Rise> risesOf(const Signal& gain) {
    const std::vector<float>& g = gain.samples;
    std::vector<Rise> rises;
    for (std::size_t i = 1; i + 1 < g.size(); ++i)
        if (g[i] > leastRiseMmHg && g[i] > g[i - 1] && g[i] >= g[i + 1]) rises.push_back({gain.timeOf(i), g[i]});
    return rises;
}

std::span<const Rise> around(const std::vector<Rise>& rises, double timeS, double reachS) {
    const auto before = [](const Rise& rise, double t) { return rise.timeS < t; };
    return {std::lower_bound(rises.begin(), rises.end(), timeS - reachS, before),
            std::lower_bound(rises.begin(), rises.end(), timeS + reachS, before)};
}

double tallestAround(const std::vector<Rise>& rises, double timeS, double reachS) {
    double tallest = 0;
    for (const Rise& rise : around(rises, timeS, reachS))
        tallest = std::max(tallest, rise.mmHg);
    return tallest;
}

/// The median interval between rises that stand out, the tall ones counting most. It needs no regular rhythm.
double usualPeriodS(const std::vector<Rise>& rises) {
    constexpr double rivalReachS = longestPeriodS / 2, medianReachS = 2 * longestPeriodS;
    std::vector<Rise> clear;
    for (const Rise& rise : rises)
        if (rise.mmHg >= tallestAround(rises, rise.timeS, shortestPeriodS) &&
            rise.mmHg >= clearShare * tallestAround(rises, rise.timeS, rivalReachS))
            clear.push_back(rise);
    std::vector<std::pair<double, double>> intervals;
    double total = 0;
    for (std::size_t i = 1; i < clear.size(); ++i) {
        const double intervalS = clear[i].timeS - clear[i - 1].timeS;
        if (intervalS > longestPeriodS) continue;
        // Arm movement also makes tall rises, but only briefly. Capping the height at the median of the nearby rises
        // keeps it from outweighing the heartbeats.
        std::vector<double> heights;
        for (const Rise& rise : around(clear, clear[i].timeS, medianReachS))
            heights.push_back(rise.mmHg);
        const double height = std::min({clear[i].mmHg, clear[i - 1].mmHg, median(heights)});
        intervals.emplace_back(intervalS, height * height);
        total += height * height;
    }
    std::sort(intervals.begin(), intervals.end());
    double sum = 0;
    for (const auto& [intervalS, weight] : intervals) {
        sum += weight;
        if (sum >= total / 2) return intervalS;
    }
    return 0;
}

/// Picks the rises that are heartbeats, by dynamic programming. A chain of rises scores for each one's height relative
/// to its neighbours, and loses for each interval that differs from the period. The best chain's times are returned.
std::vector<double> bestChain(const std::vector<Rise>& rises, double periodS) {
    constexpr int gapFromPeriods = 2;
    constexpr double closestPeriods = 0.4, rivalReachPeriods = 0.6;
    const std::size_t none = rises.size();
    std::vector<double> score(rises.size());
    std::vector<std::size_t> previous(rises.size(), none);
    std::size_t far = 0, bestFar = none;
    for (std::size_t i = 0; i < rises.size(); ++i) {
        for (; rises[i].timeS - rises[far].timeS > gapFromPeriods * periodS; ++far)
            if (bestFar == none || score[far] > score[bestFar]) bestFar = far;
        const auto consider = [&](std::size_t j, double cost) {
            if (score[j] - cost > score[i]) {
                score[i] = score[j] - cost;
                previous[i] = j;
            }
        };
        if (bestFar != none) consider(bestFar, gapCost);
        for (std::size_t j = far; rises[i].timeS - rises[j].timeS > std::max(shortestPeriodS, closestPeriods * periodS);
             ++j)
            consider(j, unevenCost * std::pow(std::log((rises[i].timeS - rises[j].timeS) / periodS), 2));
        score[i] += rises[i].mmHg / tallestAround(rises, rises[i].timeS, rivalReachPeriods * periodS);
    }
    std::vector<double> times;
    for (auto i = static_cast<std::size_t>(std::max_element(score.begin(), score.end()) - score.begin()); i != none;
         i = previous[i])
        times.push_back(rises[i].timeS);
    std::reverse(times.begin(), times.end());
    return times;
}

} // namespace

Upstrokes findUpstrokes(const Signal& deflation) {
    if (deflation.durationS() < longestPeriodS) return {};
    const std::vector<Rise> rises = risesOf(gains(deflation));
    const double periodS = usualPeriodS(rises);
    if (periodS == 0) return {};
    return {bestChain(rises, periodS), periodS};
}

} // namespace mesor
