#include "core/measure/auscultation.h"

#include "core/measure/combination.h"
#include "core/measure/envelope.h"
#include "core/measure/plausible.h"

#include <algorithm>
#include <cmath>

namespace mesor {
namespace {

constexpr double longestGapS = 16;                  // About 50 mmHg at the usual rate.
constexpr double gapPeriods = 2.6, leastGapS = 1.6; // Breathing can silence a beat or two near either end.
constexpr double inRhythmPeriods = 0.25;
constexpr double crowdedS = 0.29; // Just under the shortest period.
constexpr double irregularStep = 0.2, irregularSoundsShare = 0.25;
constexpr double silentEndPeriods = 1.5;
constexpr double listeningS = 4, listeningLevelMmHg = 4;
constexpr double coarsestMmHgPerBeat = 8; // The reading can be off by half of this.

double candidatesIn(const Korotkoff& result, Stretch within) {
    return static_cast<double>(std::count_if(result.sounds.begin(), result.sounds.end(),
                                             [&](const Sound& sound) { return within.contains(sound.timeS); }));
}

struct Bridging {
    Stretch within;
    std::size_t fewestSounds = 0;
};

// The nearest run of sounds beyond one end of the train that keeps the train's rhythm.
std::vector<Sound*> runBeyond(Korotkoff& result, double endS, int outward, double periodS, const Bridging& bridging) {
    std::vector<Sound*> outside, run;
    for (Sound& sound : result.sounds)
        if (sound.rejection == Rejection::OutsideTrain && (sound.timeS - endS) * outward > 0 &&
            bridging.within.contains(sound.timeS))
            outside.push_back(&sound);
    // A movement rattles several times within a beat, and any two of those could pass for a rhythm.
    std::erase_if(outside, [&](const Sound* sound) {
        return candidatesIn(result, {sound->timeS - crowdedS, sound->timeS + crowdedS}) > 2;
    });
    if (outward < 0) std::reverse(outside.begin(), outside.end());
    for (Sound* sound : outside) {
        if (!run.empty() && std::abs(std::abs(sound->timeS - run.back()->timeS) / periodS - 1) > inRhythmPeriods) {
            if (run.size() >= bridging.fewestSounds) break;
            run.clear();
        }
        if (run.empty() && std::abs(sound->timeS - endS) > longestGapS) break;
        run.push_back(sound);
    }
    if (run.size() < bridging.fewestSounds) run.clear();
    return run;
}

// The envelope finds the loudest stretch. Sounds in the same rhythm on the far side of a silence belong to it.
void bridgeGaps(Korotkoff& result, Stretch& heard, double periodS, const Bridging& bridging) {
    for (const int outward : {-1, 1}) {
        double& edgeS = outward < 0 ? heard.fromS : heard.toS;
        for (;;) {
            const std::vector<Sound*> run =
                runBeyond(result, edgeS - outward * periodS / 2, outward, periodS, bridging);
            if (run.empty()) break;
            for (Sound* sound : run)
                sound->rejection = Rejection::None;
            edgeS = run.back()->timeS + outward * periodS / 2;
        }
    }
}

void flagRhythm(Korotkoff& result, double periodS) {
    const std::vector<double> beats = result.beatsS();
    bool gap = false;
    double uneven = 0;
    for (std::size_t i = 1; i < beats.size(); ++i) {
        const double periods = (beats[i] - beats[i - 1]) / periodS;
        // A gap is silent. Sounds that were drowned by noise leave candidates behind.
        gap = gap || (periods > gapPeriods && periods * periodS > leastGapS &&
                      candidatesIn(result, {beats[i - 1] + periodS / 2, beats[i] - periodS / 2}) < (periods - 1) / 2);
        uneven += periods < gapPeriods && std::abs(periods - std::max(1.0, std::round(periods))) > irregularStep;
    }
    if (gap) result.flags.push_back(Flag::AuscultatoryGap);
    if (uneven >= std::max(2.0, irregularSoundsShare * static_cast<double>(beats.size() - 1)))
        result.flags.push_back(Flag::IrregularPulse);
}

// A clear sound well above the train may be all that a gap left of its beginning.
bool loneSoundAbove(const Korotkoff& result, Stretch heard, double periodS, Stretch deflation) {
    return std::any_of(result.sounds.begin(), result.sounds.end(), [&](const Sound& sound) {
        const double aheadS = heard.fromS + periodS / 2 - sound.timeS;
        return sound.rejection == Rejection::OutsideTrain && sound.votes == 3 && deflation.contains(sound.timeS) &&
               aheadS > std::max(leastGapS, gapPeriods * periodS) && aheadS < longestGapS &&
               candidatesIn(result, {sound.timeS - periodS / 2, sound.timeS + periodS / 2}) == 1;
    });
}

// Sounds from the deflation's first beat on show systolic only if the cuff had listened there, and heard next to none.
bool listenedInSilence(const Korotkoff& result, const Signal& ramp, double startS) {
    const Stretch before{startS - listeningS, startS};
    const auto heard = std::count_if(result.sounds.begin(), result.sounds.end(), [&](const Sound& sound) {
        return sound.rejection == Rejection::OutsideTrain && before.contains(sound.timeS);
    });
    return before.fromS > 0 && std::abs(ramp.at(before.fromS) - ramp.at(startS)) < listeningLevelMmHg && heard < 2;
}

std::optional<Decline> readPressures(Korotkoff& result, Stretch heard, double periodS, const Signal& ramp,
                                     Stretch deflation, double durationS) {
    const double silenceS = (silentEndPeriods - 0.5) * periodS;
    if (heard.fromS - deflation.fromS < silenceS) {
        if (!listenedInSilence(result, ramp, deflation.fromS)) return Decline::InflatedTooLow;
        result.flags.push_back(Flag::Extrapolated);
    }
    if (std::min(deflation.toS, durationS) - heard.toS < silenceS) return Decline::EndedEarly;
    const double systolic = ramp.at(heard.fromS), diastolic = ramp.at(heard.toS);
    if (!plausibleFromSounds.admits(systolic, diastolic)) return Decline::Implausible;
    if ((systolic - diastolic) * periodS / heard.durationS() > coarsestMmHgPerBeat)
        result.flags.push_back(Flag::FastDeflation);
    if (loneSoundAbove(result, heard, periodS, deflation)) result.flags.push_back(Flag::AuscultatoryGap);
    result.systolic = systolic;
    result.diastolic = diastolic;
    return std::nullopt;
}

} // namespace

Korotkoff auscultate(Detector detector, std::vector<Sound> sounds, double durationS, const Oscillometry* cuff) {
    const Stretch deflation = cuff ? cuff->deflation.value_or(Stretch{-1, -1}) : Stretch{0, durationS};
    if (detector == Detector::All) {
        if (cuff) rejectBetweenBeats(sounds, cuff->beats);
        followRhythm(sounds);
    }
    for (Sound& sound : sounds)
        if (sound.accepted() && !deflation.contains(sound.timeS)) sound.rejection = Rejection::OutsideTrain;

    Korotkoff result = findTrain(std::move(sounds), durationS);
    result.detector = detector;
    if (cuff && !cuff->deflation) result.declined = Decline::NoDeflation;
    if (!result.heard || !result.pulse) return result;
    const double periodS = 60 / *result.pulse;
    // Without a cuff to vouch for them, more sounds are needed to tell a run from handling noise.
    bridgeGaps(result, *result.heard, periodS, {deflation, cuff ? 2U : 4U});
    flagRhythm(result, periodS);
    if (cuff) result.declined = readPressures(result, *result.heard, periodS, cuff->ramp, deflation, durationS);
    result.flags.erase(std::unique(result.flags.begin(), result.flags.end()), result.flags.end());
    return result;
}

} // namespace mesor
