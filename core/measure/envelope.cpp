#include "core/measure/envelope.h"

#include "core/measure/envelope_limits.h"
#include "core/signal/filters.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace mesor {
namespace {

constexpr double envelopeRateHz = 20;
// Before the period is known, pulses are widened until those of a slow heart touch, and averaged over several beats.
constexpr double firstReachS = 0.75, firstAverageS = 5;
constexpr double tallestOverMedian = 1.5; // So that one bang cannot outweigh a train.
constexpr double leastMeanHeight = 0.15;
constexpr double slowestPerMin = 30, fastestPerMin = 200;
constexpr double verySmallShare = 0.1;
constexpr double reachPeriods = 0.6, smoothPeriods = 1.5, leastSmoothS = 1.2;
constexpr std::size_t fewestSounds = 4;
// The three sounds at either end of the train must span more than this, or they are taken for an artifact.
constexpr double leastEndPeriods = 1.5;

std::vector<double> valuesOf(const std::vector<Sound>& sounds, double Sound::*field, Stretch within) {
    std::vector<double> values;
    for (const Sound& sound : sounds)
        if (sound.accepted() && within.contains(sound.timeS)) values.push_back(sound.*field);
    return values;
}

double meanBetween(std::vector<double> values, double least, double most) {
    std::erase_if(values, [&](double value) { return value < least || value > most; });
    return values.empty() ? 0 : std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double meanWithoutSmall(const std::vector<double>& values) {
    constexpr double smallShareOfMean = 0.5;
    return meanBetween(values, meanBetween(values, 0, INFINITY) * smallShareOfMean, INFINITY);
}

// The mean time between sounds, without very short intervals and without silences. A silence would stretch the mean
// until the gap rule no longer saw it.
double meanPeriodS(const std::vector<double>& timesS) {
    std::vector<double> periods;
    for (std::size_t i = 1; i < timesS.size(); ++i)
        periods.push_back(timesS[i] - timesS[i - 1]);
    const double longest = silentPeriods * median(periods);
    std::erase_if(periods, [&](double period) { return period > longest; });
    return meanWithoutSmall(periods);
}

Signal widened(const std::vector<Sound>& sounds, double reachS, double tallest, double durationS) {
    Signal wide{envelopeRateHz, std::vector<float>(static_cast<std::size_t>(durationS * envelopeRateHz) + 1)};
    for (const Sound& sound : sounds) {
        if (!sound.accepted()) continue;
        for (std::size_t i = wide.indexAt(sound.timeS - reachS); i <= wide.indexAt(sound.timeS + reachS); ++i)
            wide.samples[i] = std::max(wide.samples[i], static_cast<float>(std::min(sound.height, tallest)));
    }
    return wide;
}

Signal averaged(Signal signal, double widthS) {
    const std::size_t count = signal.samples.size(), reach = static_cast<std::size_t>(widthS * signal.rateHz / 2);
    std::vector<double> sums(count + 1);
    for (std::size_t i = 0; i < count; ++i)
        sums[i + 1] = sums[i] + signal.samples[i];
    for (std::size_t i = 0; i < count; ++i)
        signal.samples[i] = static_cast<float>((sums[std::min(count, i + reach + 1)] - sums[i - std::min(i, reach)]) /
                                               static_cast<double>(2 * reach + 1));
    return signal;
}

/// The stretch around the highest point inside `within`, out to where the signal falls to this share of that point.
Stretch aroundPeak(const Signal& signal, Stretch within, double share) {
    const std::vector<float>& values = signal.samples;
    std::size_t peak = signal.indexAt(within.fromS);
    for (std::size_t i = peak; i <= signal.indexAt(within.toS); ++i)
        if (values[i] > values[peak]) peak = i;
    std::size_t from = peak, to = peak;
    while (from > 0 && values[from] > share * values[peak])
        --from;
    while (to + 1 < values.size() && values[to] > share * values[peak])
        ++to;
    return {signal.timeOf(from), signal.timeOf(to)};
}

std::optional<Decline> traceTrain(Korotkoff& result, double durationS) {
    // The midrange ends, and the search for limits begins, at these shares of the peak.
    constexpr double midrangeShare = 0.5, limitSearchShare = 1.0 / 3;
    constexpr int fewestMidrangeSounds = 3;
    const Stretch whole{0, durationS};
    std::vector<Sound>& sounds = result.sounds;
    const std::vector<double> heights = valuesOf(sounds, &Sound::height, whole);
    if (heights.size() < fewestSounds) return Decline::LowSignal;
    const Signal rough = widened(sounds, firstReachS, tallestOverMedian * median(heights), durationS);
    const Stretch midrange = aroundPeak(averaged(rough, firstAverageS), whole, midrangeShare);
    result.midrange = midrange;

    const double height = meanWithoutSmall(valuesOf(sounds, &Sound::height, midrange));
    if (height < leastMeanHeight) return Decline::LowSignal;
    for (Sound& sound : sounds)
        if (sound.accepted() && sound.height < verySmallShare * height) sound.rejection = Rejection::TooSmall;
    const std::vector<double> middle = valuesOf(sounds, &Sound::timeS, midrange);
    if (middle.size() < fewestMidrangeSounds) return Decline::LowSignal;
    const double periodS = meanPeriodS(middle);
    if (periodS > 60 / slowestPerMin) return Decline::LowSignal;
    if (periodS < 60 / fastestPerMin) return Decline::Artifact;

    const double smoothS = std::max(leastSmoothS, smoothPeriods * periodS);
    const Signal wide = widened(sounds, reachPeriods * periodS, tallestOverMedian * height, durationS);
    result.envelope = averaged(averaged(wide, smoothS), smoothS);
    result.limits = findLimits({result.envelope, aroundPeak(result.envelope, midrange, limitSearchShare),
                                valuesOf(sounds, &Sound::timeS, whole), height, periodS});
    Stretch inside = whole;
    for (const EnvelopeLimit& limit : result.limits) {
        if (!limit.used) continue;
        if (limit.systolic)
            inside.fromS = limit.timeS;
        else
            inside.toS = limit.timeS;
    }
    for (Sound& sound : sounds)
        if (sound.accepted() && !inside.contains(sound.timeS)) sound.rejection = Rejection::OutsideTrain;

    const std::vector<double> train = valuesOf(sounds, &Sound::timeS, whole);
    if (train.size() < fewestSounds) return Decline::LowSignal;
    if (std::min(train[2] - train[0], train.back() - train[train.size() - 3]) <= leastEndPeriods * periodS)
        return Decline::Artifact;
    result.heard = Stretch{train.front() - periodS / 2, train.back() + periodS / 2};
    result.pulse = 60 / periodS;
    return std::nullopt;
}

} // namespace

Korotkoff findTrain(std::vector<Sound> sounds, double durationS) {
    Korotkoff result{.sounds = std::move(sounds)};
    result.declined = traceTrain(result, durationS);
    return result;
}

std::vector<double> Korotkoff::beatsS() const {
    return declined ? std::vector<double>{} : valuesOf(sounds, &Sound::timeS, {-INFINITY, INFINITY});
}

} // namespace mesor
