#include "core/measure/cuff_phases.h"

#include "core/measure/repair.h"
#include "core/signal/filters.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace mesor {
namespace {

constexpr double rampRateHz = 100, trendRateHz = 10, tickS = 1 / trendRateHz;
constexpr double pulseBandHz = 10;
// No pulse moves this far from one sample to the next.
constexpr float spikeMmHg = 2;
// A rise of this much is the pump; an arm's movement gives less.
constexpr double inflationMmHg = 15;
constexpr double slackMmHg = 20;
// The dump, which empties the cuff, falls this far in this time: faster and deeper than a stepped deflation's steps.
constexpr double dumpMmHg = 18, dumpS = 1.5;
constexpr double leastDeflationMmHg = 20, leastDeflationS = 4;
// A hold outlasts a step, and may leak a little.
constexpr double leastHoldS = 4.5, holdBandMmHg = 2.5, lowestHoldMmHg = 30;

template <std::size_t Width>
float medianAround(const std::vector<float>& samples, std::size_t centre) {
    std::array<float, Width> window{};
    const auto first = std::min(centre - std::min(centre, Width / 2), samples.size() - Width);
    std::copy_n(samples.begin() + static_cast<std::ptrdiff_t>(first), Width, window.begin());
    std::nth_element(window.begin(), window.begin() + Width / 2, window.end());
    return window[Width / 2];
}

Signal despiked(const Signal& signal) {
    constexpr std::size_t width = 7;
    constexpr int spikeOverSpread = 4;
    const std::vector<float>& in = signal.samples;
    Signal out = signal;
    for (float& sample : out.samples)
        sample = std::clamp(sample, -wildMmHg, wildMmHg);
    if (in.size() < width) return out;
    for (std::size_t i = 0; i < in.size(); ++i) {
        if (i > 0 && std::abs(in[i] - out.samples[i - 1]) < spikeMmHg) continue;
        const float usual = std::clamp(medianAround<width>(in, i), -wildMmHg, wildMmHg);
        // Strong hum also jumps, but does so everywhere, and cutting into it would leave slow residues.
        std::array<float, width> spread{};
        const std::size_t first = std::min(i - std::min(i, width / 2), in.size() - width);
        for (std::size_t j = 0; j < width; ++j)
            spread[j] = std::abs(in[first + j] - usual);
        std::nth_element(spread.begin(), spread.begin() + width / 2, spread.end());
        if (std::abs(in[i] - usual) > spikeMmHg + spikeOverSpread * spread[width / 2]) out.samples[i] = usual;
    }
    return out;
}

/// The stretches of falling pressure. Each runs from a top to the lowest point before the pump runs again.
std::vector<Stretch> descents(const Signal& trend) {
    const std::vector<float>& p = trend.samples;
    std::vector<Stretch> found;
    std::size_t top = 0, bottom = 0;
    for (std::size_t i = 0; i < p.size(); ++i) {
        if (p[i] > p[bottom] + inflationMmHg || p[i] > p[top]) {
            if (bottom > top) found.push_back({trend.timeOf(top), trend.timeOf(bottom)});
            top = bottom = i;
        }
        if (p[i] <= p[bottom] && p[bottom] > slackMmHg) bottom = i;
    }
    if (bottom > top) found.push_back({trend.timeOf(top), trend.timeOf(bottom)});
    return found;
}

double fall(const Signal& trend, double fromS, double toS) {
    return trend.at(fromS) - trend.at(toS);
}

std::vector<Stretch> levelStretches(const Signal& trend) {
    const std::vector<float>& p = trend.samples;
    std::vector<Stretch> found;
    const auto span = static_cast<std::size_t>(leastHoldS * trendRateHz);
    for (std::size_t i = 0; i + span < p.size(); ++i) {
        if (p[i] < lowestHoldMmHg) continue;
        const auto [low, high] = std::minmax_element(&p[i], &p[i + span] + 1);
        if (*high - *low > holdBandMmHg) continue;
        if (found.empty() || trend.timeOf(i) > found.back().toS - leastHoldS / 2) found.push_back({trend.timeOf(i)});
        found.back().toS = trend.timeOf(i + span);
    }
    return found;
}

/// If the deflation goes on after a level stretch, that stretch was a pause and not a hold.
bool isAPause(const Signal& trend, const Stretch& level) {
    constexpr double resumedFallMmHg = 2 * holdBandMmHg;
    const double later = trend.at(level.toS + leastDeflationS);
    return later > slackMmHg && later < trend.at(level.toS) - resumedFallMmHg &&
           level.toS + leastDeflationS < trend.durationS();
}

/// Where the cuff is pumped up a little for a hold, the deflation ended at its lowest point.
double beforePumpingAgain(const Signal& trend, const Stretch& descent) {
    const auto at = [&](double timeS) {
        return trend.samples.begin() + static_cast<std::ptrdiff_t>(trend.indexAt(timeS));
    };
    const auto lowest = std::min_element(at(descent.fromS), at(std::max(descent.fromS, descent.toS)) + 1);
    return trend.at(descent.toS) > *lowest + holdBandMmHg ? trend.timeOf(lowest - trend.samples.begin()) : descent.toS;
}

/// The last moment before the pressure falls away for good.
double beforeDump(const Signal& trend, const Stretch& descent) {
    constexpr double longestDumpS = 6, fastestDeflationMmHgPerS = 8;
    constexpr double dumpOverEarlierFall = 1.5, cornerMarginS = 2 * tickS;
    double bestS = descent.toS, most = -HUGE_VAL;
    for (double t = descent.toS; t > std::max(descent.fromS, descent.toS - longestDumpS); t -= tickS) {
        const double aboveLine = trend.at(t) + fastestDeflationMmHgPerS * t;
        if (aboveLine > most) {
            most = aboveLine;
            bestS = t;
        }
    }
    // A deflation that is fast throughout has no corner.
    const bool corner =
        fall(trend, bestS, bestS + dumpS) > std::min(dumpMmHg, dumpOverEarlierFall * fall(trend, bestS - dumpS, bestS));
    return corner && bestS < descent.toS ? bestS - cornerMarginS : descent.toS;
}

/// When the deflation proper begins: after the pump's overshoot, and shortly before the end of any pause at the top.
double afterPause(const Signal& trend, const Stretch& descent) {
    constexpr double settleS = 0.8, keptS = 1, levelMmHg = 2;
    const double settledS = descent.fromS + (descent.fromS > settleS ? settleS : 0);
    double t = settledS;
    while (t < descent.toS && fall(trend, settledS, t) < levelMmHg)
        t += tickS;
    return std::max(settledS, t - keptS);
}

/// The longest part without a clipped sample.
Stretch unclipped(const Stretch& stretch, const std::vector<double>& clippedS) {
    Stretch longest{stretch.fromS, stretch.fromS};
    for (auto next = std::lower_bound(clippedS.begin(), clippedS.end(), stretch.fromS), first = next;; ++next) {
        const bool last = next == clippedS.end() || *next >= stretch.toS;
        const Stretch part{next == first ? stretch.fromS : *(next - 1), last ? stretch.toS : *next};
        if (part.durationS() > longest.durationS()) longest = part;
        if (last) return longest;
    }
}

} // namespace

Signal cleanedCuff(const Signal& cuff) {
    // The second pass takes out bursts that are many samples long at a high rate.
    return lowPassed(despiked(resampled(despiked(cuff), rampRateHz)), pulseBandHz);
}

Signal cuffTrend(const Signal& cleaned) {
    constexpr std::size_t width = 15;
    const Signal coarse = resampled(cleaned, trendRateHz);
    Signal trend = coarse;
    for (std::size_t i = width / 2; i + width / 2 < coarse.samples.size(); ++i)
        trend.samples[i] = medianAround<width>(coarse.samples, i);
    return trend;
}

std::vector<double> clippedTimesS(const Signal& cuff) {
    // Longer than the flat top that a coarse converter gives a pulse.
    constexpr double leastClippedS = 0.5;
    std::vector<double> times;
    if (cuff.empty()) return times;
    float low = cuff.samples.front(), high = low;
    for (const float sample : cuff.samples) {
        low = std::min(low, sample);
        high = std::max(high, sample);
    }
    if (high - low < leastDeflationMmHg) return times;
    for (const float limit : {low, high}) {
        if (limit < lowestHoldMmHg ||
            cuff.timeOf(std::count(cuff.samples.begin(), cuff.samples.end(), limit)) < leastClippedS)
            continue;
        for (std::size_t i = 0; i < cuff.samples.size(); ++i)
            if (cuff.samples[i] == limit) times.push_back(cuff.timeOf(i));
    }
    std::sort(times.begin(), times.end());
    return times;
}

CuffPhases findCuffPhases(const Signal& trend, const std::vector<double>& clippedS) {
    CuffPhases phases;
    const std::vector<Stretch> levels = levelStretches(trend);
    for (const Stretch& level : levels)
        if (!isAPause(trend, level) && (!phases.hold || level.durationS() > phases.hold->durationS()))
            phases.hold = level;
    double most = leastDeflationMmHg;
    for (Stretch descent : descents(trend)) {
        // A pause at the top may be followed by a deflation too slow to show it as one.
        if (phases.hold && descent.contains(phases.hold->fromS) &&
            fall(trend, descent.fromS, phases.hold->fromS) > fall(trend, phases.hold->toS, beforeDump(trend, descent)))
            descent.toS = phases.hold->fromS;
        descent.toS = beforeDump(trend, descent);
        descent.toS = beforePumpingAgain(trend, descent);
        descent.fromS = afterPause(trend, descent);
        descent = unclipped(descent, clippedS);
        const double covered = fall(trend, descent.fromS, descent.toS);
        if (descent.durationS() < leastDeflationS || covered < most) continue;
        most = covered;
        phases.deflation = descent;
    }
    for (const Stretch& level : levels)
        if (phases.deflation && std::abs(level.toS - phases.deflation->fromS) < leastHoldS &&
            level.fromS < phases.deflation->fromS)
            phases.pauseAtTop = level;
    return phases;
}

} // namespace mesor
