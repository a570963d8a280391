#include "core/measure/oscillometry.h"

#include "core/measure/cuff_beats.h"
#include "core/measure/cuff_phases.h"
#include "core/measure/plausible.h"
#include "core/measure/pulse_envelope.h"
#include "core/signal/filters.h"

#include <algorithm>
#include <cmath>

namespace mesor {
namespace {

using Side = PulseEnvelope::Side;

// Slower sampling cannot show a pulse's rise.
constexpr double lowestCuffRateHz = 20;
// The tallest pulse of a real arm is about 1 to 5 mmHg.
constexpr double leastPulseMmHg = 0.15, weakPulseMmHg = 0.4;
// Heartbeats resemble each other; peaks picked from noise do so only by having a rise in the middle.
constexpr double leastLikeness = 0.6, weakLikeness = 0.85;
// An envelope that ends within this share of its peak above the ratio is continued, by no more than the first pressure.
// Continuing the lower flank by more than the second is flagged.
constexpr double continuedShare = 0.14, mostContinuedMmHg = 3, freelyContinuedMmHg = 2;
// A flank cannot be read across a wider gap between faultless beats.
constexpr double widestGapMmHg = 15;
// The pulse is irregular if over this share of the intervals are uneven. One premature beat in a short deflation
// reaches it; breathing does not.
constexpr double irregularShare = 0.12;
// Movement is flagged if the beats' mean distance from the envelope exceeds this share of its peak. Breathing scatters
// them less.
constexpr double mostScatter = 0.09;
// With fewer beats between systolic and diastolic, one beat decides a pressure.
constexpr double leastBeatsBetween = 4;

void flag(Oscillometry& result, Flag flag) {
    if (std::find(result.flags.begin(), result.flags.end(), flag) == result.flags.end()) result.flags.push_back(flag);
}

/// Puts the deflation's beats and ramp on the measurement's clock.
void adoptBeats(Oscillometry& result, const CuffBeats& found, std::size_t first) {
    std::copy(found.ramp.samples.begin(), found.ramp.samples.end(),
              result.ramp.samples.begin() + static_cast<std::ptrdiff_t>(first));
    result.beats = found.beats;
    for (CuffBeat& beat : result.beats) {
        beat.footS += result.ramp.timeOf(first);
        beat.peakS += result.ramp.timeOf(first);
    }
}

/// Where the envelope falls to the ratio; or, if it ends just short of that, where it would.
std::optional<double> flankMmHg(const PulseEnvelope& envelope, Side side, double ratio) {
    if (const auto crossing = envelope.crossing(side, ratio)) return crossing;
    const double end = envelope.endMmHg(side), share = envelope.at(end) / envelope.peakHeight();
    if (share > ratio + continuedShare) return std::nullopt;
    // The flank is continued along a parabola whose top is the envelope's peak.
    const double further = (end - envelope.peakMmHg()) * (std::sqrt((1 - ratio) / (1 - share)) - 1);

    return end + std::clamp(further, -mostContinuedMmHg, mostContinuedMmHg);
}

/// Whether the envelope stays near the ratio for so long that where it crosses it is a matter of chance.
bool isFlat(const PulseEnvelope& envelope, Side side, double ratio) {
    constexpr double nearShare = 0.1, longestNearMmHg = 22;
    const auto inner = envelope.crossing(side, ratio + nearShare);
    return inner && std::abs(envelope.crossing(side, ratio - nearShare).value_or(envelope.endMmHg(side)) - *inner) >
                        longestNearMmHg;
}

/// The widest step from one faultless beat to the next that touches this range.
double widestGap(const std::vector<CuffBeat>& beats, double highMmHg, double lowMmHg) {
    double widest = 0;
    const CuffBeat* previous = nullptr;
    for (const CuffBeat& beat : beats) {
        if (beat.fault != BeatFault::None) continue;
        if (previous && previous->cuffMmHg > lowMmHg && beat.cuffMmHg < highMmHg)
            widest = std::max(widest, previous->cuffMmHg - beat.cuffMmHg);
        previous = &beat;
    }
    return widest;
}

void flagDoubts(Oscillometry& result, const CuffBeats& found, const PulseEnvelope& envelope, double systolic,
                double diastolic) {
    constexpr double marginMmHg = 8;
    constexpr int irregularEctopicBeats = 2;
    // Beyond the margin, an envelope that is taller than this share of its peak has a second hump.
    constexpr double humpAboveShare = 0.6, humpBelowShare = 0.85;
    // Movement is flagged for this many moved beats, or if moved and outlying beats reach both this count and share.
    constexpr int fewestMovedBeats = 2;
    constexpr double fewestDisturbedBeats = 3.0, disturbedShare = 0.1;
    double between = 0, near = 0, moved = 0, outliers = 0, ectopic = 0, scatter = 0;
    for (const CuffBeat& beat : result.beats) {
        between += beat.cuffMmHg > diastolic && beat.cuffMmHg < systolic;
        if (beat.cuffMmHg < diastolic - marginMmHg || beat.cuffMmHg > systolic + marginMmHg) continue;
        ++near;
        if (beat.fault == BeatFault::None)
            scatter += std::abs(beat.heightMmHg - beat.envelopeMmHg) / envelope.peakHeight();
        moved += beat.fault == BeatFault::Movement;
        outliers += beat.fault == BeatFault::Outlier;
        ectopic += beat.fault == BeatFault::Ectopic;
    }
    const bool irregular = found.unevenShare > irregularShare || ectopic >= irregularEctopicBeats;
    const bool secondHump = envelope.tallestBeyond(systolic + marginMmHg) > humpAboveShare ||
                            envelope.tallestBeyond(diastolic - marginMmHg) > humpBelowShare;
    if (moved >= fewestMovedBeats || moved + outliers >= std::max(fewestDisturbedBeats, disturbedShare * near) ||
        secondHump || (!irregular && scatter > mostScatter * near))
        flag(result, Flag::Movement);
    if (irregular) flag(result, Flag::IrregularPulse);
    if (envelope.peakHeight() < weakPulseMmHg || found.likeness < weakLikeness) flag(result, Flag::WeakSignal);
    const double mmHgPerBeat =
        (result.beats.front().cuffMmHg - result.beats.back().cuffMmHg) / static_cast<double>(result.beats.size() - 1);
    if (mmHgPerBeat > coarsestMmHgPerBeat ||
        between < std::max(leastBeatsBetween, (systolic - diastolic) / coarsestMmHgPerBeat))
        flag(result, Flag::FastDeflation);
    if (result.flags.empty() && widestGap(result.beats, systolic, diastolic) > widestGapMmHg)
        flag(result, moved + outliers > 0 ? Flag::Movement : Flag::WeakSignal);
}

std::optional<Decline> readPressures(Oscillometry& result, const CuffBeats& found,
                                     const OscillometrySettings& settings) {
    const PulseEnvelope envelope(result.beats, settings.smoothingMmHg);
    if (envelope.empty()) return Decline::LowSignal;
    for (CuffBeat& beat : result.beats)
        beat.envelopeMmHg = envelope.at(beat.cuffMmHg);
    if (envelope.peakHeight() < leastPulseMmHg || found.likeness < leastLikeness) return Decline::LowSignal;
    // An irregular heart still makes beats that look alike, so beats that are both uneven and unlike are an artifact.
    constexpr double artifactUnevenShare = 2 * irregularShare;
    if (found.likeness < weakLikeness && found.unevenShare > artifactUnevenShare) return Decline::Artifact;
    result.pulse = found.pulse;

    const auto upper = flankMmHg(envelope, Side::Above, settings.upperRatio);
    const auto lower = flankMmHg(envelope, Side::Below, settings.lowerRatio);
    if (!lower) return Decline::EndedEarly;
    if (!upper) return Decline::InflatedTooLow;
    const double systolic = *upper + settings.systolicReach * (*upper - *lower) + settings.systolicLiftMmHg;
    const double diastolic = *lower + settings.diastolicLiftMmHg;
    if (!plausibleFromOscillations.admits(systolic, diastolic)) return Decline::Implausible;
    if (isFlat(envelope, Side::Above, settings.upperRatio) || isFlat(envelope, Side::Below, settings.lowerRatio))
        flag(result, Flag::FlatEnvelope);
    if (*upper > envelope.endMmHg(Side::Above) || *lower < envelope.endMmHg(Side::Below) - freelyContinuedMmHg)
        flag(result, Flag::Extrapolated);
    flagDoubts(result, found, envelope, systolic, diastolic);
    result.systolic = systolic;
    result.diastolic = diastolic;
    // Mean pressure is at the envelope's peak. On a flat top the peak could fall anywhere, so it is kept between these
    // shares of the way from diastolic to systolic.
    constexpr double lowestMapShare = 0.25, highestMapShare = 0.5;
    const double width = systolic - diastolic;
    result.map =
        std::clamp(envelope.peakMmHg(), diastolic + lowestMapShare * width, diastolic + highestMapShare * width);
    return std::nullopt;
}

} // namespace

Oscillometry measureOscillations(const Signal& cuff, const OscillometrySettings& settings) {
    if (cuff.empty() || !(cuff.rateHz >= lowestCuffRateHz)) return {.declined = Decline::NoCuffSignal};
    const Signal cleaned = cleanedCuff(cuff), trend = cuffTrend(cleaned);
    const std::vector<double> clippedS = clippedTimesS(cuff);
    const CuffPhases phases = findCuffPhases(trend, clippedS);
    Oscillometry result{.ramp = cleaned,
                        .pulses = cleaned,
                        .deflation = phases.deflation,
                        .hold = phases.hold,
                        .pauseAtTop = phases.pauseAtTop};
    for (std::size_t i = 0; i < cleaned.samples.size(); ++i)
        result.ramp.samples[i] = static_cast<float>(trend.at(cleaned.timeOf(i)));

    if (phases.deflation) {
        const CuffBeats found = findCuffBeats(cleaned.slice(phases.deflation->fromS, phases.deflation->toS));
        adoptBeats(result, found, cleaned.indexAt(phases.deflation->fromS));
        result.declined = readPressures(result, found, settings);
    } else {
        result.declined = Decline::NoDeflation;
    }
    if (!clippedS.empty()) {
        if (!result.declined)
            flag(result, Flag::SamplesRepaired);
        else if (result.declined != Decline::LowSignal)
            result.declined = Decline::Clipped;
    }
    for (std::size_t i = 0; i < cleaned.samples.size(); ++i)
        result.pulses.samples[i] -= result.ramp.samples[i];
    return result;
}

} // namespace mesor
