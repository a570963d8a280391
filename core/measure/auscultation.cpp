#include "core/measure/auscultation.h"

#include "core/measure/combination.h"
#include "core/measure/envelope.h"
#include "core/measure/plausible.h"

#include <algorithm>
#include <cmath>

namespace mesor {
namespace {

constexpr double longestGapS = 16; // About 50 mmHg at the usual rate.
// A silence must exceed both of these to be an auscultatory gap: breathing can silence a beat or two near either end.
constexpr double gapPeriods = 2.6, leastGapS = 1.6;
constexpr double inRhythmPeriods = 0.25;
constexpr double crowdedS = 0.29; // Just under the shortest period.
// The pulse is irregular if this share of the intervals miss a whole number of periods by more than this many periods.
constexpr double irregularMissPeriods = 0.2, irregularSoundsShare = 0.25;
constexpr double silentEndPeriods = 1.5;
constexpr double listeningS = 4, listeningLevelMmHg = 4;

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
    constexpr int mostUncrowdedCandidates = 2;
    std::vector<Sound*> outside, run;
    for (Sound& sound : result.sounds)
        if (sound.rejection == Rejection::OutsideTrain && (sound.timeS - endS) * outward > 0 &&
            bridging.within.contains(sound.timeS))
            outside.push_back(&sound);
    // A movement rattles several times within a beat, and any two of those could pass for a rhythm.
    std::erase_if(outside, [&](const Sound* sound) {
        return candidatesIn(result, {sound->timeS - crowdedS, sound->timeS + crowdedS}) > mostUncrowdedCandidates;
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
    constexpr double fewestUnevenIntervals = 2.0;
    const std::vector<double> beats = result.beatsS();
    bool gap = false;
    double uneven = 0;
    for (std::size_t i = 1; i < beats.size(); ++i) {
        const double periods = (beats[i] - beats[i - 1]) / periodS;
        // A true gap is silent, whereas noise that drowns the sounds leaves rejected candidates. So a gap must hold
        // fewer candidates than half of its missing beats.
        gap = gap || (periods > gapPeriods && periods * periodS > leastGapS &&
                      candidatesIn(result, {beats[i - 1] + periodS / 2, beats[i] - periodS / 2}) < (periods - 1) / 2);
        uneven += periods < gapPeriods && std::abs(periods - std::max(1.0, std::round(periods))) > irregularMissPeriods;
    }
    if (gap) result.flags.push_back(Flag::AuscultatoryGap);
    if (uneven >= std::max(fewestUnevenIntervals, irregularSoundsShare * static_cast<double>(beats.size() - 1)))
        result.flags.push_back(Flag::IrregularPulse);
}

// A clear sound well before the train, at a higher pressure, may be the true first sound with an auscultatory gap
// after it.
bool loneSoundAbove(const Korotkoff& result, Stretch heard, double periodS, Stretch deflation) {
    constexpr int unanimousVotes = 3;
    return std::any_of(result.sounds.begin(), result.sounds.end(), [&](const Sound& sound) {
        const double aheadS = heard.fromS + periodS / 2 - sound.timeS;
        return sound.rejection == Rejection::OutsideTrain && sound.votes == unanimousVotes &&
               deflation.contains(sound.timeS) && aheadS > std::max(leastGapS, gapPeriods * periodS) &&
               aheadS < longestGapS &&
               candidatesIn(result, {sound.timeS - periodS / 2, sound.timeS + periodS / 2}) == 1;
    });
}

// If the sounds begin as soon as the deflation does, systolic may lie higher still. The reading stands only if the cuff
// was held level just before, and next to nothing was heard then.
bool listenedInSilence(const Korotkoff& result, const Signal& ramp, double startS) {
    constexpr int soundsThatBreakSilence = 2;
    const Stretch before{startS - listeningS, startS};
    const auto heard = std::count_if(result.sounds.begin(), result.sounds.end(), [&](const Sound& sound) {
        return sound.rejection == Rejection::OutsideTrain && before.contains(sound.timeS);
    });
    return before.fromS > 0 && std::abs(ramp.at(before.fromS) - ramp.at(startS)) < listeningLevelMmHg &&
           heard < soundsThatBreakSilence;
}

std::optional<Decline> readPressures(Korotkoff& result, Stretch heard, double periodS, const Signal& ramp,
                                     Stretch deflation, double durationS) {
    // `heard` already reaches half a period beyond its outermost sounds.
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
    // Without the cuff's pulses to check them against, more sounds are needed to tell a run from handling noise.
    constexpr unsigned fewestInRunWithCuff = 2U, fewestInRunWithoutCuff = 4U;
    bridgeGaps(result, *result.heard, periodS, {deflation, cuff ? fewestInRunWithCuff : fewestInRunWithoutCuff});
    flagRhythm(result, periodS);
    if (cuff) result.declined = readPressures(result, *result.heard, periodS, cuff->ramp, deflation, durationS);
    result.flags.erase(std::unique(result.flags.begin(), result.flags.end()), result.flags.end());
    return result;
}

} // namespace mesor
