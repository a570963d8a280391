#include "core/measure/replay.h"

#include "core/measure/auscultation.h"
#include "core/measure/combination.h"
#include "core/measure/listening.h"
#include "core/measure/repair.h"

#include <algorithm>
#include <cmath>

namespace mesor {
namespace {

// The two methods disagree if they differ by more than this. Oscillometry's own scatter is about half of it.
constexpr double disagreementMmHg = 15;
constexpr double noiseMarginS = 2;
constexpr double holdEdgeS = 0.7;
constexpr double shortestWaveS = 2;

void flag(Replay& result, Flag added) {
    if (std::find(result.flags.begin(), result.flags.end(), added) == result.flags.end()) result.flags.push_back(added);
}

void readCuff(Replay& result, Repaired& cuff, const OscillometrySettings& settings) {
    const Zero zero = findZero(cuff.signal);
    result.zero = zero;
    if (zero.state == ZeroState::TooLarge) cuff.fault = Decline::BadZero;
    if (zero.offsetMmHg)
        for (float& value : cuff.signal.samples)
            value -= static_cast<float>(*zero.offsetMmHg);
    if (!cuff.fault) result.oscillometry = measureOscillations(cuff.signal, settings);
}

void readSounds(Replay& result, const Signal& recorded, const Signal& cuff, Detector detector) {
    const Oscillometry* pulses = result.oscillometry ? &*result.oscillometry : nullptr;
    const Stretch whole{0, recorded.durationS()};
    const Signal mic = normalisedMic(recorded, pulses ? pulses->deflation.value_or(whole) : whole);
    if (detector != Detector::All) {
        result.korotkoff = auscultate(detector, listen(detector, mic, cuff), whole.toS, pulses);
        return;
    }
    std::vector<std::vector<Sound>> candidates;
    for (const Detector one : {Detector::Screen, Detector::FourPoints, Detector::Comparator}) {
        candidates.push_back(listen(one, mic, cuff));
        result.recognisers.push_back(auscultate(one, candidates.back(), whole.toS, pulses));
    }
    result.korotkoff = auscultate(detector, vote(candidates), whole.toS, pulses);
}

std::optional<MeasuredReading> readingOf(const Oscillometry& cuff) {
    if (!cuff.systolic || !cuff.diastolic) return std::nullopt;
    return MeasuredReading{*cuff.systolic, *cuff.diastolic, cuff.map, cuff.pulse, Method::Oscillometric};
}

bool noiseDuring(const Korotkoff& sounds) {
    const Stretch heard = sounds.heard.value_or(Stretch{});
    const Stretch around{heard.fromS - noiseMarginS, heard.toS + noiseMarginS};
    return std::any_of(sounds.sounds.begin(), sounds.sounds.end(),
                       [&](const Sound& sound) { return !sound.accepted() && around.contains(sound.timeS); });
}

void takeSounds(Replay& result, MeasuredReading reading, const Korotkoff& sounds, const Oscillometry& cuff) {
    const std::optional<MeasuredReading> other = readingOf(cuff);
    // A faint train loses its first and last sounds in the noise, which narrows its range. So if the pulses reach much
    // further than the sounds, the pulses give the reading.
    if (other &&
        std::max(other->systolic - reading.systolic, reading.diastolic - other->diastolic) > disagreementMmHg) {
        // If the pulses are disturbed too, neither method can be trusted.
        if (!cuff.flags.empty()) {
            result.declined = Decline::Artifact;
            return;
        }
        result.reading = other;
        result.flags = {Flag::MethodsDisagree, Flag::SoundsFailed};
        return;
    }
    for (const Flag one : sounds.flags)
        flag(result, one);
    for (const Flag one : cuff.flags)
        if (one == Flag::IrregularPulse || (one == Flag::Movement && noiseDuring(sounds))) flag(result, one);
    // Sounds that oscillometry does not confirm could be noise, so they are flagged even if it gave no reading.
    if (!other || std::abs(other->systolic - reading.systolic) > disagreementMmHg ||
        std::abs(other->diastolic - reading.diastolic) > disagreementMmHg)
        flag(result, Flag::MethodsDisagree);
    if (cuff.map && *cuff.map > reading.diastolic && *cuff.map < reading.systolic) reading.map = cuff.map;
    result.reading = reading;
}

void decide(Replay& result, const Oscillometry& cuff) {
    const std::optional<Korotkoff>& sounds = result.korotkoff;
    if (cuff.declined == Decline::InflatedTooLow) {
        // Tall pulses at the top show that the cuff began below systolic. That holds even if the microphone was silent
        // there, since the silence may be an auscultatory gap.
        result.declined = cuff.declined;
    } else if (sounds && sounds->systolic && sounds->diastolic) {
        takeSounds(result, {*sounds->systolic, *sounds->diastolic, std::nullopt, sounds->pulse}, *sounds, cuff);
    } else if (sounds && (sounds->declined == Decline::InflatedTooLow || sounds->declined == Decline::EndedEarly)) {
        // The artery was heard at an end of the deflation, so no method has seen that pressure.
        result.declined = sounds->declined;
    } else if (const std::optional<MeasuredReading> reading = readingOf(cuff)) {
        result.reading = reading;
        result.flags = cuff.flags;
        if (sounds) flag(result, Flag::SoundsFailed);
    } else {
        result.declined = cuff.declined.value_or(Decline::LowSignal);
    }
}

// Their votes can make a train of what each recogniser alone took for an artifact. That needs the pulses to agree.
bool restsOnNoRecogniser(const Replay& result) {
    return result.reading && result.reading->method == Method::Korotkoff &&
           std::ranges::count(result.flags, Flag::MethodsDisagree) > 0 && !result.recognisers.empty() &&
           std::ranges::all_of(result.recognisers, [](const Korotkoff& one) { return one.declined.has_value(); });
}

// These margins are ours. Empty for a level at which the artery opens and closes, which distorts the wave.
std::optional<Hold> kindOfHold(const Oscillometry& cuff, Stretch hold, const std::optional<MeasuredReading>& reading) {
    constexpr double aboveSystolicMmHg = 10, overDiastolicMmHg = 3, underDiastolicMmHg = 25, pumpedUpMmHg = 3,
                     highestLowMmHg = 62;
    const double level = cuff.ramp.at((hold.fromS + hold.toS) / 2);
    const bool pumpedUp =
        cuff.deflation && hold.fromS >= cuff.deflation->toS && level > cuff.ramp.at(cuff.deflation->toS) + pumpedUpMmHg;
    if (!reading) return !pumpedUp && level <= highestLowMmHg ? std::optional(Hold::Low) : std::nullopt;
    if (level >= reading->systolic + aboveSystolicMmHg) return Hold::AboveSystolic;
    if (level > reading->diastolic + overDiastolicMmHg) return std::nullopt;
    return (pumpedUp || level > highestLowMmHg) && level >= reading->diastolic - underDiastolicMmHg
               ? Hold::UnderDiastolic
               : Hold::Low;
}

void readWave(Replay& result, const Repaired& wave, const Signal& cuff) {
    if (!wave.signal.empty()) {
        result.augmentation = measureAugmentation(wave.signal);
        return;
    }
    if (wave.fault || !cuff.empty())
        result.augmentation = Augmentation{.declined = wave.fault.value_or(Decline::NoHold)};
    if (wave.fault || !result.oscillometry) return;
    const Oscillometry& pulses = *result.oscillometry;
    const std::optional<Stretch> level = pulses.hold ? pulses.hold : pulses.pauseAtTop;
    if (!level || level->durationS() < shortestWaveS + 2 * holdEdgeS) return;
    result.hold = kindOfHold(pulses, *level, result.reading);
    if (!result.hold) {
        result.augmentation->declined = Decline::NoWave;
        return;
    }
    result.waveFrom = Stretch{level->fromS + holdEdgeS, level->toS - holdEdgeS};
    result.augmentation = measureAugmentation(cuff.slice(result.waveFrom->fromS, result.waveFrom->toS));
}

} // namespace

void overruleSounds(Replay& result) {
    result.reading = result.oscillometry ? readingOf(*result.oscillometry) : std::nullopt;
    result.flags.clear();
    if (!result.reading) {
        result.declined = Decline::Uncorroborated;
        return;
    }
    result.flags = result.oscillometry->flags;
    flag(result, Flag::SoundsFailed);
}

Replay replay(const Measurement& measurement, Detector detector, const OscillometrySettings& settings) {
    Replay result;
    Repaired cuff = repairCuff(measurement.cuff);
    const Repaired mic = repairWave(measurement.mic);
    if (!cuff.signal.empty()) readCuff(result, cuff, settings);
    if (mic.fault) result.korotkoff = Korotkoff{.detector = detector, .declined = mic.fault};
    if (!mic.signal.empty()) readSounds(result, mic.signal, cuff.signal, detector);

    if (result.oscillometry)
        decide(result, *result.oscillometry);
    else if (cuff.fault)
        result.declined = cuff.fault;
    else
        result.declined =
            result.korotkoff && result.korotkoff->declined ? result.korotkoff->declined : Decline::NoCuffSignal;
    if (restsOnNoRecogniser(result)) overruleSounds(result);
    if (result.declined && cuff.clipped && !cuff.fault) result.declined = Decline::Clipped;
    if (result.reading && (cuff.filled || cuff.clipped || mic.filled || mic.clipped))
        flag(result, Flag::SamplesRepaired);
    readWave(result, repairWave(measurement.pulseWave), cuff.signal);
    return result;
}

} // namespace mesor
