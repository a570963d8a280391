#include "core/measure/wave_points.h"

#include "core/signal/derivative.h"
#include "core/signal/filters.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace mesor {
namespace {

// Times are for a beat of this length, 70 a minute. Systole shortens with about the root of the period.
constexpr double referencePeriodS = 0.857;
constexpr double riseHeight = 0.1;
constexpr Stretch w1AfterRise{0.035, 0.19};
constexpr Stretch w2BeforeNotch{0.25, 0.015};
constexpr Stretch notchAfterRise{0.2, 0.48};
constexpr double latestReflectionS = 0.3;    // After the rise point. A later wave is the one that follows the notch.
constexpr double earliestReflectionS = 0.11; // An earlier one is the incident peak, after a ripple on the upstroke.
constexpr double shortestDelayS = 0.045;     // From P to R. Closer crossings are one ripple of noise.
constexpr double latestPeakAfterRiseS = 0.34;
constexpr double notchReachS = 0.05;   // From the sharpest bend to the minimum that belongs to it.
constexpr double lowestIncident = 0.4; // Crossings lower on the upstroke are ripples of the foot.
// Finest first: a wider Gaussian bears more noise, but moves the crossings and merges close waves.
constexpr std::array widthsS{0.014, 0.017, 0.02, 0.023, 0.026, 0.03};
constexpr double tinyLobeShare = 0.015; // Of the tallest lobe in W1.
// The zeros lie after the incident wave's peak and before the reflected wave's. So a crossing is read at the edge of a
// dead band, this share of the smaller lobe beside it: P on entering the band, and R on leaving it.
constexpr double deadBandShare = 0.35;
// Lobes this many SDs above the noise are believed if the next wider Gaussian gives b - a within this tolerance.
struct Evidence {
    double clarity;
    double tolerance;
};
constexpr std::array enoughEvidence{Evidence{3, 0.08}, Evidence{1, 0.04}};
constexpr double beyondDoubtSds = 7;  // Lobes this many SDs above the noise need no such check.
constexpr double noiseWidthS = 0.008; // So fine that the fourth derivative is nearly all noise.
constexpr double sdPerMedianSize = 1.48;

// A stretch over which the fourth derivative keeps its sign.
struct Lobe {
    double peakS = 0;
    double peak = 0;
};

double peakTimeS(const Signal& signal, Stretch within) {
    const Signal part = signal.slice(within.fromS, std::max(within.fromS, within.toS));
    const auto peak = std::max_element(part.samples.begin(), part.samples.end()) - part.samples.begin();
    return signal.timeOf(signal.indexAt(within.fromS) + peak);
}

double crossingS(const Signal& signal, std::size_t after, double level) {
    const double low = signal.samples[after - 1], high = signal.samples[after];
    return signal.timeOf(after - 1) + (level - low) / (high - low) / signal.rateHz;
}

double riseTimeS(const Signal& smooth, double footS) {
    std::size_t i = smooth.indexAt(footS);
    while (i + 1 < smooth.samples.size() && smooth.samples[i] < lowestIncident)
        ++i;
    for (; i > 0; --i)
        if (smooth.samples[i - 1] < riseHeight && smooth.samples[i] >= riseHeight)
            return crossingS(smooth, i, riseHeight);
    return footS;
}

// Signs alternate: a lobe that stays under `tiny` is counted to the one before it.
std::vector<Lobe> lobesOf(const Signal& fourth, double tiny) {
    std::vector<Lobe> lobes;
    for (std::size_t i = 1; i < fourth.samples.size(); ++i) {
        const double value = fourth.samples[i];
        if (std::abs(value) <= tiny) continue;
        if (lobes.empty() || (value > 0) != (lobes.back().peak > 0)) lobes.emplace_back();
        if (std::abs(value) > std::abs(lobes.back().peak)) lobes.back() = {fourth.timeOf(i), value};
    }
    return lobes;
}

// Where the positive lobe meets the dead band, going out from its crossing with the negative lobe.
double bandEdgeS(const Signal& fourth, const Lobe& positive, const Lobe& negative) {
    const double level = deadBandShare * std::min(positive.peak, -negative.peak);
    const bool falling = positive.peakS < negative.peakS;
    std::size_t i = fourth.indexAt(negative.peakS);
    while (fourth.samples[i] < level)
        i = falling ? i - 1 : i + 1;
    return crossingS(fourth, falling ? i + 1 : i, level);
}

double robustSd(const Signal& signal) {
    std::vector<double> sizes(signal.samples.size());
    std::transform(signal.samples.begin(), signal.samples.end(), sizes.begin(), [](float v) { return std::abs(v); });
    return sdPerMedianSize * median(sizes);
}

// The SD of the noise in a fourth derivative. It is scaled from the finest Gaussian's as if the noise were white, which
// hum inflates. If that is far above the SD in the beat's second half, which the waves of diastole inflate, the latter
// is used.
double noiseIn(const Signal& fourth, double widthS, double fineNoise) {
    constexpr double whiteNoiseExponent = 4.5;
    constexpr int mostWhiteOverLate = 3;
    const double ifWhite = fineNoise * std::pow(noiseWidthS / widthS, whiteNoiseExponent);
    const double late = robustSd(fourth.slice(fourth.durationS() / 2, fourth.durationS()));
    return ifWhite > mostWhiteOverLate * late ? late : ifWhite;
}

// The first upward bend from `within.fromS` on, or the minimum that it leads into.
std::optional<double> findNotch(const Signal& smooth, const Signal& second, Stretch within) {
    constexpr int sharpestOverLeastBend = 3;
    const std::vector<float>& bend = second.samples;
    const double sharpest = second.at(peakTimeS(second, within));
    for (std::size_t i = second.indexAt(within.fromS) + 1; i < second.indexAt(within.toS); ++i) {
        if (bend[i] < bend[i - 1] || bend[i] < bend[i + 1] ||
            bend[i] < std::min(0.0, sharpest) + sharpest / sharpestOverLeastBend)
            continue;
        for (std::size_t j = i; j < smooth.indexAt(second.timeOf(i) + notchReachS); ++j)
            if (smooth.samples[j + 1] > smooth.samples[j]) return smooth.timeOf(j);
        return second.timeOf(i);
    }
    return std::nullopt;
}

struct Search {
    const Signal& beat;
    const Signal& smooth;
    double riseS;
    double pace;  ///< Scales the early limits with the beat's length.
    double slack; ///< Scales the late ones, which only ever widen.
    double fineNoise;
};

struct Attempt {
    WavePoints points;
    double clarity = 0; ///< The smallest lobe beside P and R, in SDs of the noise.
    std::optional<double> augmentation;
};

// The inflection of the fall, for a wave that runs off without any bend.
std::optional<double> findInflection(const Signal& second, Stretch within) {
    for (std::size_t i = second.indexAt(within.fromS) + 1; i < second.indexAt(within.toS); ++i)
        if (second.samples[i] > 0) return second.timeOf(i);
    return std::nullopt;
}

void findReflection(const Search& search, double widthS, const Lobe& dip, const Lobe& shoulder, WavePoints& points) {
    const Stretch systole{search.riseS, search.riseS + notchAfterRise.toS * search.slack};
    // The search starts after both the shoulder and the peak, so that the dip before the reflection is never the notch.
    const Stretch within{std::max({shoulder.peakS, peakTimeS(search.smooth, systole),
                                   search.riseS + notchAfterRise.fromS * search.pace}),
                         systole.toS};
    const Signal second = smoothedDerivative(search.beat, 2, widthS);
    points.notchS = findNotch(search.smooth, second, within);
    if (!points.notchS) points.notchS = findInflection(second, within);
    if (!points.notchS || !points.incidentS) return;
    points.w2 = Stretch{std::max(*points.incidentS, *points.notchS - w2BeforeNotch.fromS * search.slack),
                        *points.notchS - w2BeforeNotch.toS * search.pace};
    const double timeS = bandEdgeS(points.fourthDerivative, shoulder, dip);
    if (points.w2->contains(timeS) && timeS < search.riseS + latestReflectionS * search.slack)
        points.reflectedS = timeS;
}

Attempt attemptAt(const Search& search, double widthS) {
    constexpr double leastNoise = 1e-9;
    WavePoints points{
        .fourthDerivative = smoothedDerivative(search.beat, 4, widthS),
        .riseS = search.riseS,
        .w1 = {search.riseS + w1AfterRise.fromS * search.pace, search.riseS + w1AfterRise.toS * search.slack}};
    const Signal& fourth = points.fourthDerivative;
    const std::vector<Lobe> lobes = lobesOf(fourth, tinyLobeShare * std::abs(fourth.at(peakTimeS(fourth, points.w1))));
    for (std::size_t i = 1; i + 1 < lobes.size(); ++i) {
        if (lobes[i].peak > 0) continue;
        const double timeS = bandEdgeS(fourth, lobes[i - 1], lobes[i]);
        if (!points.w1.contains(timeS) || search.smooth.at(timeS) < lowestIncident) continue;
        const double nextS = bandEdgeS(fourth, lobes[i + 1], lobes[i]);
        if (nextS < search.riseS + earliestReflectionS * search.pace) continue;
        if (nextS < timeS + shortestDelayS * std::min(1.0, search.pace)) break;
        points.incidentS = timeS;
        findReflection(search, widthS, lobes[i], lobes[i + 1], points);
        if (!points.reflectedS) break;
        const double smallest = std::min({lobes[i - 1].peak, -lobes[i].peak, lobes[i + 1].peak});
        return {points, smallest / std::max(noiseIn(fourth, widthS, search.fineNoise), leastNoise),
                search.smooth.at(*points.reflectedS) - search.smooth.at(timeS)};
    }
    return {points};
}

bool believable(const Attempt& attempt, const Attempt& wider, Evidence needed) {
    return attempt.clarity >= needed.clarity && attempt.augmentation && wider.augmentation &&
           std::abs(*attempt.augmentation - *wider.augmentation) <= needed.tolerance;
}

// Where the wave climbs in two steps, the incident wave is the shoulder between them: its own peak, or else the point
// at which the climb is slowest.
std::optional<double> shoulderOnTheUpstroke(const Search& search, double peakS) {
    constexpr double climbWidthS = 0.011, leastPauseShare = 0.08, lowestShoulder = 0.15;
    const Signal slope = smoothedDerivative(search.beat, 1, climbWidthS);
    const std::vector<float>& s = slope.samples;
    const auto steepestIn = [&](double fromS, double toS) { return slope.at(peakTimeS(slope, {fromS, toS})); };
    const double fromS = search.riseS + w1AfterRise.fromS * search.pace / 2,
                 toS = std::min(peakS - shortestDelayS * search.pace, search.riseS + w1AfterRise.toS * search.slack);
    std::optional<std::size_t> slowest;
    double deepest = leastPauseShare * steepestIn(search.riseS, peakS);
    for (std::size_t i = slope.indexAt(fromS); slope.timeOf(i) < toS && i < s.size(); ++i)
        if (const double pause =
                std::min(steepestIn(search.riseS, slope.timeOf(i)), steepestIn(slope.timeOf(i), peakS)) - s[i];
            pause > deepest && search.smooth.samples[i] > lowestShoulder) {
            deepest = pause;
            slowest = i;
        }
    if (!slowest) return std::nullopt;
    while (*slowest > 0 && s[*slowest] < 0)
        --*slowest;
    return slope.timeOf(*slowest);
}

WavePoints byFourthDerivative(const Search& search) {
    std::array<Attempt, widthsS.size()> attempts;
    for (std::size_t i = 0; i < attempts.size(); ++i) {
        attempts[i] = attemptAt(search, widthsS[i] * std::min(1.0, search.pace));
        if (attempts[i].clarity >= beyondDoubtSds) return attempts[i].points;
    }
    for (const Evidence needed : enoughEvidence)
        for (std::size_t i = 0; i + 1 < attempts.size(); ++i)
            if (believable(attempts[i], attempts[i + 1], needed)) return attempts[i].points;
    WavePoints undecided = attempts[widthsS.size() / 2].points;
    undecided.reflectedS.reset();
    return undecided;
}

} // namespace

WavePoints findWavePoints(const Signal& beat, const Signal& smooth, double footS) {
    constexpr double leastPace = 0.7, mostPace = 1.1, mostSlack = 1.25;
    const double scale = std::sqrt((beat.durationS() - footS) / referencePeriodS);
    const Search search{.beat = beat,
                        .smooth = smooth,
                        .riseS = riseTimeS(smooth, footS),
                        .pace = std::clamp(scale, leastPace, mostPace),
                        .slack = std::clamp(scale, 1.0, mostSlack),
                        .fineNoise = robustSd(smoothedDerivative(beat, 4, noiseWidthS))};
    WavePoints points = byFourthDerivative(search);
    // Where the late wave is the taller, R is its peak.
    const double peakS = peakTimeS(smooth, {search.riseS, search.riseS + latestPeakAfterRiseS * search.slack});
    if (const std::optional<double> shoulderS = shoulderOnTheUpstroke(search, peakS)) {
        points.incidentS = shoulderS;
        points.reflectedS = peakS;
    } else if (points.reflectedS && peakS > *points.incidentS + shortestDelayS * search.pace &&
               smooth.at(*points.reflectedS) > smooth.at(*points.incidentS)) {
        points.reflectedS = peakS;
    }
    return points;
}

} // namespace mesor
