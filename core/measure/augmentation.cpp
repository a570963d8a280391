#include "core/measure/augmentation.h"

#include "core/measure/wave_beats.h"
#include "core/measure/wave_points.h"
#include "core/measure/wave_quality.h"
#include "core/signal/filters.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace mesor {
namespace {

constexpr double waveRateHz = 250; // The wave ends at 30 Hz, and crossings are interpolated.
constexpr double lowestWaveRateHz = 60;
constexpr double earliestLatePeakS = 0.17; // At 70 a minute and slower.
constexpr double periodAt70S = 0.857;
constexpr double mostMissingWaveShare = 0.02;
constexpr double worstErrorPercent = 5; // An index with a larger standard error is declined.

// Scales the wave to run from 0 to 1, so that it cannot overflow whatever its unit. A sample that is not a number is
// replaced by the one before.
std::optional<Decline> normalise(Signal& wave) {
    std::vector<float>& samples = wave.samples;
    const auto finite = [](float value) { return std::isfinite(value); };
    const auto present = static_cast<double>(std::count_if(samples.begin(), samples.end(), finite));
    if (present < (1 - mostMissingWaveShare) * static_cast<double>(samples.size())) return Decline::BadSamples;
    float last = *std::find_if(samples.begin(), samples.end(), finite);
    double low = last, high = last;
    for (float& value : samples) {
        last = finite(value) ? value : last;
        value = last;
        low = std::min<double>(low, value);
        high = std::max<double>(high, value);
    }
    if (high == low) return Decline::LowSignal;
    const double gain = 1 / (high - low);
    for (float& value : samples)
        value = static_cast<float>((value - low) * gain);
    return std::nullopt;
}

// Each beat is read at the average's P and R: its own fourth derivative would measure mostly noise.
std::optional<double> spreadPercent(const std::vector<Signal>& beats, double incidentS, double reflectedS) {
    if (beats.size() < 2) return std::nullopt;
    std::vector<double> indices;
    for (const Signal& beat : beats) {
        const Signal smooth = smoothedWave(beat);
        indices.push_back(100 * (smooth.at(reflectedS) - smooth.at(incidentS)));
    }
    const auto count = static_cast<double>(indices.size());
    const double mean = std::accumulate(indices.begin(), indices.end(), 0.0) / count;
    double squares = 0;
    for (const double index : indices)
        squares += (index - mean) * (index - mean);
    return std::sqrt(squares / (count - 1));
}

Signal fromFootToPeak(Signal beat, double footS) {
    const double foot = beat.at(footS), peak = *std::max_element(beat.samples.begin(), beat.samples.end());
    if (peak > foot)
        for (float& value : beat.samples)
            value = static_cast<float>((value - foot) / (peak - foot));
    return beat;
}

std::optional<Decline> readIndex(const AlignedBeats& aligned, Augmentation& result) {
    WavePoints points = findWavePoints(aligned.average, result.beat, result.footS);
    result.fourthDerivative = std::move(points.fourthDerivative);
    result.riseS = points.riseS;
    result.notchS = points.notchS;
    result.w1 = points.w1;
    result.w2 = points.w2;
    if (!points.incidentS || !points.reflectedS) return Decline::PoorWave;
    const double a = result.beat.at(*points.incidentS), b = result.beat.at(*points.reflectedS);
    // No reflection returns so soon. Noise has put P on the upstroke, and R on the incident peak.
    const double earliestS =
        earliestLatePeakS * std::min(1.0, std::sqrt((result.beat.durationS() - result.footS) / periodAt70S));
    if (b <= 0 || (b > a && *points.reflectedS - result.footS < earliestS)) return Decline::PoorWave;
    const std::optional<double> spread = spreadPercent(aligned.beats, *points.incidentS, *points.reflectedS);
    if (spread && *spread > worstErrorPercent * std::sqrt(result.beats)) return Decline::Artifact;
    result.index = AugmentationIndex{.indexPercent = 100 * (b - a),
                                     .ratioPercent = 100 * b / a,
                                     .overIncidentPercent = 100 * (b - a) / a,
                                     .overReflectedPercent = 100 * (b - a) / b,
                                     .incidentS = *points.incidentS - result.footS,
                                     .reflectedS = *points.reflectedS - result.footS,
                                     .spreadPercent = spread};
    return std::nullopt;
}

std::optional<Decline> analyse(Signal wave, Augmentation& result) {
    if (wave.empty()) return Decline::NoWave;
    if (!(wave.rateHz >= lowestWaveRateHz) || wave.durationS() < shortestBeatS) return Decline::PoorWave;
    if (const std::optional<Decline> fault = normalise(wave)) return fault;
    if (hitsACeiling(wave)) return Decline::Clipped;
    const std::optional<AlignedBeats> aligned = alignBeats(resampled(wave, waveRateHz));
    if (!aligned) return Decline::PoorWave;
    result.beats = static_cast<int>(aligned->beats.size());
    result.footS = aligned->footS;
    result.beat = fromFootToPeak(smoothedWave(aligned->average), result.footS);
    if (!looksLikeAPulse(result.beat.slice(result.footS, result.beat.durationS()), result.beats))
        return Decline::PoorWave;
    if (aligned->periodS) result.pulse = 60 / *aligned->periodS;
    if (hasFlatTop(result.beat)) return Decline::Clipped;
    return readIndex(*aligned, result);
}

} // namespace

Augmentation measureAugmentation(const Signal& wave) {
    Augmentation result;
    result.declined = analyse(wave, result);
    return result;
}

} // namespace mesor
