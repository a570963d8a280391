#include "core/measure/oscillometry.h"

#include "core/measure/cuff_beats.h"
#include "core/measure/cuff_phases.h"
#include "core/measure/pulse_envelope.h"
#include "core/signal/filters.h"

#include <algorithm>
#include <cmath>

namespace mesor {
namespace {

using Side = PulseEnvelope::Side;

// Slower sampling cannot show a pulse's rise.
constexpr double lowestRateHz = 20;
// The tallest pulse of a real arm is 1 to 5 mmHg.
constexpr double leastPulseMmHg = 0.15, weakPulseMmHg = 0.4;
// Heartbeats resemble each other; peaks picked from noise do so only by having a rise in the middle.
constexpr double leastLikeness = 0.6, weakLikeness = 0.85;
// How far above its ratio the envelope may end and still be continued, and by how much.
constexpr double continuedShare = 0.12, mostContinuedMmHg = 8;
constexpr double irregularShare = 0.12;
// With fewer beats between systolic and diastolic, each is uncertain by more than 5 mmHg.
constexpr double mostMmHgPerBeat = 8, leastBeatsBetween = 4;

void flag(Oscillometry& result, Flag flag) {
    if (std::find(result.flags.begin(), result.flags.end(), flag) == result.flags.end()) result.flags.push_back(flag);
}

/// Puts the deflation's beats and ramp on the measurement's clock.
void adopt(Oscillometry& result, const CuffBeats& found, std::size_t first) {
    std::copy(found.ramp.samples.begin(), found.ramp.samples.end(),
              result.ramp.samples.begin() + static_cast<std::ptrdiff_t>(first));
    result.beats = found.beats;
    for (CuffBeat& beat : result.beats) {
        beat.footS += result.ramp.timeOf(first);
        beat.peakS += result.ramp.timeOf(first);
    }
}

/// Where the envelope falls to the ratio; or, if it ends just short of that, where it would.
std::optional<double> pressureAt(Oscillometry& result, const PulseEnvelope& envelope, Side side, double ratio) {
    if (const auto crossing = envelope.crossing(side, ratio)) return crossing;
    const double end = envelope.endMmHg(side), share = envelope.at(end) / envelope.peakHeight();
    if (share > ratio + continuedShare) return std::nullopt;
    const double further = (end - envelope.peakMmHg()) * (std::sqrt((1 - ratio) / (1 - share)) - 1);
    flag(result, Flag::Extrapolated);
    return end + std::clamp(further, -mostContinuedMmHg, mostContinuedMmHg);
}

void flagDoubts(Oscillometry& result, const CuffBeats& found, const PulseEnvelope& envelope, double systolic,
                double diastolic) {
    constexpr double marginMmHg = 8;
    double between = 0, near = 0, moved = 0, outliers = 0, ectopic = 0;
    for (const CuffBeat& beat : result.beats) {
        between += beat.cuffMmHg > diastolic && beat.cuffMmHg < systolic;
        if (beat.cuffMmHg < diastolic - marginMmHg || beat.cuffMmHg > systolic + marginMmHg) continue;
        ++near;
        moved += beat.fault == BeatFault::Movement;
        outliers += beat.fault == BeatFault::Outlier;
        ectopic += beat.fault == BeatFault::Ectopic;
    }
    const bool secondHump =
        envelope.tallestBeyond(systolic + marginMmHg) > 0.6 || envelope.tallestBeyond(diastolic - marginMmHg) > 0.85;
    if (moved + outliers >= std::max(2.0, 0.06 * near) || secondHump) flag(result, Flag::Movement);
    if (found.unevenShare > irregularShare || ectopic >= 2) flag(result, Flag::IrregularPulse);
    if (envelope.peakHeight() < weakPulseMmHg || found.likeness < weakLikeness) flag(result, Flag::WeakSignal);
    if (between < std::max(leastBeatsBetween, (systolic - diastolic) / mostMmHgPerBeat))
        flag(result, Flag::FastDeflation);
}

std::optional<Decline> readPressures(Oscillometry& result, const CuffBeats& found,
                                     const OscillometrySettings& settings) {
    const PulseEnvelope envelope(result.beats, settings.smoothingMmHg);
    if (envelope.empty()) return Decline::LowSignal;
    for (CuffBeat& beat : result.beats)
        beat.envelopeMmHg = envelope.at(beat.cuffMmHg);
    if (envelope.peakHeight() < leastPulseMmHg || found.likeness < leastLikeness) return Decline::LowSignal;
    result.pulse = found.pulse;

    const auto systolic = pressureAt(result, envelope, Side::Above, settings.systolicRatio);
    const auto diastolic = pressureAt(result, envelope, Side::Below, settings.diastolicRatio);
    if (!diastolic) return Decline::EndedEarly;
    if (!systolic) return Decline::InflatedTooLow;
    if (*systolic < 50 || *systolic > 300 || *diastolic < 25 || *diastolic > 200 || *systolic - *diastolic < 15)
        return Decline::Implausible;
    flagDoubts(result, found, envelope, *systolic, *diastolic);
    result.systolic = systolic;
    result.diastolic = diastolic;
    result.map = envelope.peakMmHg();
    return std::nullopt;
}

} // namespace

Oscillometry measureOscillations(const Signal& cuff, const OscillometrySettings& settings) {
    if (cuff.empty() || !(cuff.rateHz >= lowestRateHz)) return {.declined = Decline::NoCuffSignal};
    const Signal cleaned = cleanedCuff(cuff), trend = cuffTrend(cleaned);
    const CuffPhases phases = findCuffPhases(trend);
    Oscillometry result{.ramp = cleaned, .pulses = cleaned, .deflation = phases.deflation, .hold = phases.hold};
    for (std::size_t i = 0; i < cleaned.samples.size(); ++i)
        result.ramp.samples[i] = static_cast<float>(trend.at(cleaned.timeOf(i)));

    if (phases.deflation) {
        const CuffBeats found = findCuffBeats(cleaned.slice(phases.deflation->fromS, phases.deflation->toS));
        adopt(result, found, cleaned.indexAt(phases.deflation->fromS));
        result.declined = readPressures(result, found, settings);
    } else {
        result.declined = Decline::NoDeflation;
    }
    if (result.declined) result.flags.clear();
    for (std::size_t i = 0; i < cleaned.samples.size(); ++i)
        result.pulses.samples[i] -= result.ramp.samples[i];
    return result;
}

} // namespace mesor
