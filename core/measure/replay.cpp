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
constexpr double belowDiastolicMmHg = 3, shortestWaveS = 2;

void flag(Replay& result, Flag added) {
    if (std::find(result.flags.begin(), result.flags.end(), added) == result.flags.end()) result.flags.push_back(added);
}

void readCuff(Replay& result, Repaired& cuff) {
    const Zero zero = findZero(cuff.signal);
    result.zero = zero;
    if (zero.state == ZeroState::TooLarge) cuff.fault = Decline::BadZero;
    if (zero.offsetMmHg)
        for (float& value : cuff.signal.samples)
            value -= static_cast<float>(*zero.offsetMmHg);
    if (!cuff.fault) result.oscillometry = measureOscillations(cuff.signal);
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

std::optional<Stretch> waveStretch(const Oscillometry& cuff, const std::optional<MeasuredReading>& reading) {
    constexpr double searchStepS = 0.05;
    if (cuff.hold && cuff.hold->durationS() >= shortestWaveS + 2 * holdEdgeS)
        return Stretch{cuff.hold->fromS + holdEdgeS, cuff.hold->toS - holdEdgeS};
    if (!cuff.deflation || !reading) return std::nullopt;
    Stretch below = *cuff.deflation;
    while (below.fromS < below.toS && cuff.ramp.at(below.fromS) > reading->diastolic - belowDiastolicMmHg)
        below.fromS += searchStepS;
    return below.durationS() >= shortestWaveS ? std::optional(below) : std::nullopt;
}

void readWave(Replay& result, const Repaired& wave, const Signal& cuff) {
    if (!wave.signal.empty()) {
        result.augmentation = measureAugmentation(wave.signal);
        return;
    }
    if (result.oscillometry && !wave.fault) result.waveFrom = waveStretch(*result.oscillometry, result.reading);
    if (result.waveFrom)
        result.augmentation = measureAugmentation(cuff.slice(result.waveFrom->fromS, result.waveFrom->toS));
    else if (wave.fault || !cuff.empty())
        result.augmentation = Augmentation{.declined = wave.fault.value_or(Decline::NoWave)};
}

} // namespace

Replay replay(const Measurement& measurement, Detector detector) {
    Replay result;
    Repaired cuff = repairCuff(measurement.cuff);
    const Repaired mic = repairWave(measurement.mic);
    if (!cuff.signal.empty()) readCuff(result, cuff);
    if (mic.fault) result.korotkoff = Korotkoff{.detector = detector, .declined = mic.fault};
    if (!mic.signal.empty()) readSounds(result, mic.signal, cuff.signal, detector);

    if (result.oscillometry)
        decide(result, *result.oscillometry);
    else if (cuff.fault)
        result.declined = cuff.fault;
    else
        result.declined =
            result.korotkoff && result.korotkoff->declined ? result.korotkoff->declined : Decline::NoCuffSignal;
    if (result.declined && cuff.clipped && !cuff.fault) result.declined = Decline::Clipped;
    if (result.reading && (cuff.filled || cuff.clipped || mic.filled || mic.clipped))
        flag(result, Flag::SamplesRepaired);
    readWave(result, repairWave(measurement.pulseWave), cuff.signal);
    return result;
}

} // namespace mesor
