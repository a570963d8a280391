#include "core/measure/wave_beats.h"

#include "core/measure/wave_quality.h"
#include "core/signal/derivative.h"
#include "core/signal/filters.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace mesor {
namespace {

constexpr double heightWidthS = 0.007; // Halves the power at 19 Hz, and lowers a systolic peak by about 1 %.
constexpr double slopeWidthS = 0.016;
constexpr double longestWavePeriodS = 1.7;   // 40 a minute, and some variation.
constexpr double longestSingleS = 3;         // Anything longer must show that its beat repeats.
constexpr double upstrokeRefractoryS = 0.28; // Longer than the way to the reflection, shorter than a beat at 160.
constexpr double upstrokeShare = 0.5;        // Of the usual steepest slope; the wave after the notch is gentler.
constexpr double footSlopeShare = 0.04;      // Of the upstroke's slope.
constexpr double longestLeadS = 0.16;        // From the foot to the steepest point.
constexpr double marginS = 0.06;             // Kept before the foot, so that the derivatives have settled there.
constexpr double alignmentReachS = 0.02;     // Noise moves the steepest point by less.
constexpr double periodTolerance = 0.2;      // A premature beat and the pause after it differ by more.
constexpr double heightTolerance = 1.5;
constexpr double closeMisfit = 0.025; // RMS, in pulse heights: a beat this near the median beat is always kept,
constexpr double worstMisfit = 0.11;  // and one this far never.
constexpr double leastCoverage = 0.3; // Of the recording; chance likenesses in noise cover less.

// With few beats, likeness proves little: they must be closer, and be most of what the recording holds.
constexpr double worstMisfitOfFew = 0.07;
constexpr double leastCoverageOfFew = 0.4;
constexpr double leastSingleHeight = 0.5; // Of the recording's range.

struct Beat {
    Signal shape;
    double height = 0;
};

double highest(const Signal& signal) {
    return *std::max_element(signal.samples.begin(), signal.samples.end());
}

// The wave's slope, less the steady fall of a deflating cuff.
Signal slopeOf(const Signal& wave) {
    Signal slope = smoothedDerivative(wave, 1, slopeWidthS);
    const auto ramp = static_cast<float>(std::accumulate(slope.samples.begin(), slope.samples.end(), 0.0) /
                                         static_cast<double>(slope.samples.size()));
    if (wave.durationS() > longestWavePeriodS || ramp < 0)
        for (float& value : slope.samples)
            value -= ramp;
    return slope;
}

std::vector<double> findWaveUpstrokes(const Signal& slope) {
    const int blocks = std::max(1, static_cast<int>(slope.durationS() / longestWavePeriodS));
    const double blockS = slope.durationS() / blocks;
    std::vector<double> steepest(blocks), timesS;
    for (int i = 0; i < blocks; ++i)
        steepest[i] = highest(slope.slice(i * blockS, (i + 1) * blockS));
    const double threshold = upstrokeShare * median(steepest);
    const std::vector<float>& s = slope.samples;
    for (std::size_t i = 1; threshold > 0 && i + 1 < s.size(); ++i)
        if (s[i] > threshold && s[i] > s[i - 1] && s[i] >= s[i + 1] &&
            (timesS.empty() || slope.timeOf(i) - timesS.back() > upstrokeRefractoryS))
            timesS.push_back(slope.timeOf(i));
    return timesS;
}

// The median slope around the upstrokes, which lie at `longestLeadS` on its clock.
Signal usualUpstroke(const Signal& slope, const std::vector<double>& upstrokesS) {
    Signal usual{slope.rateHz};
    std::vector<double> values(upstrokesS.size());
    while (usual.durationS() < 2 * longestLeadS) {
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] = slope.at(upstrokesS[i] - longestLeadS + usual.durationS());
        usual.samples.push_back(static_cast<float>(median(values)));
    }
    return usual;
}

double leadOf(const Signal& usual) {
    std::size_t i = usual.indexAt(longestLeadS);
    const double level = footSlopeShare * usual.samples[i];
    while (i > 0 && usual.samples[i] > level)
        --i;
    return longestLeadS - usual.timeOf(i);
}

double bestMatchS(const Signal& slope, const Signal& usual, double nearS) {
    const auto reach = static_cast<int>(2 * alignmentReachS * slope.rateHz);
    double bestS = nearS, best = 0;
    for (int halfSamples = -reach; halfSamples <= reach; ++halfSamples) {
        const double timeS = nearS + 0.5 * halfSamples / slope.rateHz;
        double match = 0;
        for (std::size_t i = 0; i < usual.samples.size(); ++i)
            match += usual.samples[i] * slope.at(timeS - longestLeadS + usual.timeOf(i));
        if (match > best) {
            best = match;
            bestS = timeS;
        }
    }
    return bestS;
}

// Cuts out one beat, subtracts the line from its foot to `endLevel`, and scales it to a height of 1. It is held level
// from its end until `lengthS`.
Beat cutBeat(const Signal& wave, const Signal& smooth, Stretch span, double endLevel, double lengthS) {
    const double footLevel = smooth.at(span.fromS), drift = (endLevel - footLevel) / span.durationS();
    Beat beat{{wave.rateHz}};
    while (beat.shape.durationS() < marginS + lengthS) {
        const double timeS = std::max(0.0, span.fromS - marginS + beat.shape.durationS());
        const double baseline = footLevel + drift * (timeS - span.fromS);
        const bool inside = timeS > 0 && timeS < span.toS;
        const double outside = timeS > 0 ? smooth.at(span.toS) - endLevel : smooth.at(0) - baseline;
        beat.shape.samples.push_back(static_cast<float>(inside ? wave.at(timeS) - baseline : outside));
        if (inside) beat.height = std::max(beat.height, smooth.at(timeS) - baseline);
    }
    if (beat.height > 0)
        for (float& value : beat.shape.samples)
            value = static_cast<float>(value / beat.height);
    return beat;
}

std::vector<double> misfits(const std::vector<Beat>& beats) {
    std::vector<Signal> shapes;
    shapes.reserve(beats.size());
    for (const Beat& beat : beats)
        shapes.push_back(smoothedWave(beat.shape));
    const std::size_t length = shapes.front().samples.size();
    std::vector<double> column(beats.size()), result(beats.size());
    for (std::size_t i = 0; i < length; ++i) {
        for (std::size_t n = 0; n < beats.size(); ++n)
            column[n] = shapes[n].samples[i];
        const double usual = median(column);
        for (std::size_t n = 0; n < beats.size(); ++n)
            result[n] += (column[n] - usual) * (column[n] - usual);
    }
    for (double& value : result)
        value = std::sqrt(value / static_cast<double>(length));
    return result;
}

std::vector<Signal> alike(std::vector<Beat> beats) {
    constexpr int limitOverMedianMisfit = 2;
    std::erase_if(beats, [](const Beat& beat) { return beat.height <= 0; });
    if (beats.empty()) return {};
    std::vector<double> heights(beats.size());
    std::transform(beats.begin(), beats.end(), heights.begin(), [](const Beat& beat) { return beat.height; });
    const std::vector<double> misfit = misfits(beats);
    const double worst = beats.size() < fewBeats ? worstMisfitOfFew : worstMisfit;
    const double height = median(heights),
                 limit = std::clamp(limitOverMedianMisfit * median(misfit), closeMisfit, worst);
    std::vector<Signal> kept;
    for (std::size_t n = 0; n < beats.size(); ++n)
        if (misfit[n] <= limit && heights[n] < height * heightTolerance && heights[n] > height / heightTolerance)
            kept.push_back(std::move(beats[n].shape));
    return kept;
}

Signal averageOf(const std::vector<Signal>& beats) {
    Signal average{beats.front().rateHz, std::vector<float>(beats.front().samples.size())};
    for (const Signal& beat : beats)
        for (std::size_t i = 0; i < average.samples.size(); ++i)
            average.samples[i] += beat.samples[i] / static_cast<float>(beats.size());
    return average;
}

std::optional<AlignedBeats> singleBeat(const Signal& wave, double footS) {
    if (wave.durationS() > longestSingleS) return std::nullopt;
    const Signal smooth = smoothedWave(wave);
    const Stretch span{std::max(0.0, footS), std::min(wave.durationS(), footS + longestWavePeriodS)};
    // A beat that ends above its foot may have been cut short; one that ends below it lies on a ramp.
    const double endLevel = std::min(smooth.at(span.fromS), smooth.at(span.toS));
    const Beat beat = cutBeat(wave, smooth, span, endLevel, span.durationS());
    const double range = highest(smooth) - *std::min_element(smooth.samples.begin(), smooth.samples.end());
    if (beat.height <= leastSingleHeight * range || span.durationS() < leastCoverageOfFew * wave.durationS())
        return std::nullopt;
    return AlignedBeats{.beats = {beat.shape}, .average = beat.shape, .footS = marginS};
}

std::optional<AlignedBeats> manyBeats(const Signal& wave, const std::vector<double>& feetS) {
    constexpr double earliestFootS = -2 * alignmentReachS; // A foot may lie just before the recording's start.
    std::vector<double> periodsS(feetS.size() - 1);
    for (std::size_t i = 0; i < periodsS.size(); ++i)
        periodsS[i] = feetS[i + 1] - feetS[i];
    const double periodS = median(periodsS);
    if (periodS > longestWavePeriodS) return std::nullopt;
    const Signal smooth = smoothedWave(wave);
    std::vector<Beat> beats;
    for (std::size_t i = 0; i < periodsS.size(); ++i)
        if (feetS[i] > earliestFootS && std::abs(periodsS[i] / periodS - 1) <= periodTolerance)
            beats.push_back(cutBeat(wave, smooth, {feetS[i], feetS[i + 1]}, smooth.at(feetS[i + 1]), periodS));
    AlignedBeats result{.beats = alike(std::move(beats)), .footS = marginS, .periodS = periodS};
    const auto kept = static_cast<double>(result.beats.size());
    const double fewest = wave.durationS() > longestSingleS + periodS ? 2 : 1;
    const double coverage = result.beats.size() < fewBeats ? leastCoverageOfFew : leastCoverage;
    if (kept < fewest || kept * periodS < coverage * (wave.durationS() - periodS)) return std::nullopt;
    result.average = averageOf(result.beats);
    return result;
}

} // namespace

Signal smoothedWave(const Signal& wave) {
    return smoothedDerivative(wave, 0, heightWidthS);
}

std::optional<AlignedBeats> alignBeats(const Signal& wave) {
    if (wave.empty()) return std::nullopt;
    const Signal slope = slopeOf(wave);
    std::vector<double> timesS = findWaveUpstrokes(slope);
    if (timesS.empty()) return std::nullopt;
    const Signal usual = usualUpstroke(slope, timesS);
    const double leadS = leadOf(usual);
    if (timesS.size() == 1) return singleBeat(wave, timesS.front() - leadS);
    for (double& timeS : timesS)
        timeS = bestMatchS(slope, usual, timeS) - leadS;
    return manyBeats(wave, timesS);
}

} // namespace mesor
