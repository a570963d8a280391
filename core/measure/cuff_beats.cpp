#include "core/measure/cuff_beats.h"

#include "core/measure/upstrokes.h"
#include "core/measure/valve_steps.h"
#include "core/signal/filters.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace mesor {
namespace {

using Beats = std::vector<CuffBeat>;

constexpr std::size_t leastBeats = 5;
// How far from the middle of its rise a beat's foot and peak can lie.
constexpr double footReachS = 0.16, peakReachS = 0.25;
// A foot was moved by the arm if it lies off its neighbours' line by both this pressure and this share of the tallest
// beats' height.
constexpr double movedMmHg = 0.6, movedShare = 0.5;
// A beat beside a movement is spoilt if it exceeds the usual height by this share of the tallest beats' height.
constexpr double spoiltShare = 0.25;
// A beat is compared with the beats that lie within about this time of it.
constexpr double neighbourReachS = 2.5;
// Breathing changes an interval by up to a tenth, and a height by up to a quarter.
constexpr double unevenShare = 0.2, outlierRatio = 1.5;

/// The median of `value` over the indices within `reach` of `centre`.
template <class Value>
double medianNear(std::size_t centre, std::size_t reach, std::size_t count, const Value& value) {
    std::vector<double> values;
    values.reserve(2 * reach + 1);
    for (std::size_t i = centre - std::min(centre, reach); i < std::min(count, centre + reach + 1); ++i)
        values.push_back(value(i));
    return median(std::move(values));
}

double slopeNear(const Beats& beats, std::size_t index, std::size_t reach) {
    return medianNear(std::min(index, beats.size() - 2), reach, beats.size() - 1, [&](std::size_t i) {
        constexpr double leastIntervalS = 0.01;
        return (beats[i + 1].cuffMmHg - beats[i].cuffMmHg) /
               std::max(leastIntervalS, beats[i + 1].footS - beats[i].footS);
    });
}

/// Each beat from foot to peak, with the deflation's own slope taken out.
Beats measuredBeats(const Signal& cuff, const Upstrokes& upstrokes) {
    constexpr double footReachPeriods = 0.4, peakReachPeriods = 0.45;
    constexpr std::size_t slopeReachBeats = 2;
    const double back = std::min(footReachS, footReachPeriods * upstrokes.periodS);
    const double ahead = std::min(peakReachS, peakReachPeriods * upstrokes.periodS);
    Beats rough;
    for (const double timeS : upstrokes.timesS)
        if (timeS > back && timeS + ahead < cuff.durationS())
            rough.push_back({.footS = timeS - back, .peakS = timeS, .cuffMmHg = cuff.at(timeS - back)});
    if (rough.size() < leastBeats) return {};
    Beats beats;
    for (std::size_t i = 0; i < rough.size(); ++i) {
        const double slope = slopeNear(rough, i, std::min(slopeReachBeats, i)), middleS = rough[i].peakS;
        const auto level = [&](std::size_t j) { return cuff.samples[j] - slope * cuff.timeOf(j); };
        std::size_t foot = cuff.indexAt(middleS), peak = foot;
        for (std::size_t j = cuff.indexAt(middleS - back), end = foot; j < end; ++j)
            if (level(j) < level(foot)) foot = j;
        for (std::size_t j = peak, end = cuff.indexAt(middleS + ahead); j <= end; ++j)
            if (level(j) > level(peak)) peak = j;
        beats.push_back({cuff.timeOf(foot), cuff.timeOf(peak), cuff.samples[foot], level(peak) - level(foot)});
    }
    return beats;
}

/// The height of the tallest run of beats, which one movement does not change.
double tallHeight(const Beats& beats) {
    constexpr std::size_t endBeats = 2, reachBeats = 4;
    double tallest = 0;
    for (std::size_t i = endBeats; i + endBeats < beats.size(); ++i)
        tallest = std::max(tallest,
                           medianNear(i, reachBeats, beats.size(), [&](std::size_t j) { return beats[j].heightMmHg; }));
    return tallest;
}

/// How far each foot lies off the line through its neighbours.
std::vector<double> footOffsets(const Beats& beats, double periodS) {
    constexpr double leastReachBeats = 3.0;
    const auto reach = static_cast<std::size_t>(std::max(leastReachBeats, neighbourReachS / periodS));
    std::vector<double> offsets;
    for (std::size_t i = 0; i < beats.size(); ++i) {
        // Both sides give equally many neighbours, so that a bend in the deflation is not taken for a movement.
        const std::size_t even = std::min({reach, i, beats.size() - 1 - i});
        const double slope = slopeNear(beats, i, reach);
        const double expected = medianNear(i, even, beats.size(), [&](std::size_t j) {
            return beats[j].cuffMmHg + slope * (beats[i].footS - beats[j].footS);
        });
        offsets.push_back(std::abs(beats[i].cuffMmHg - expected));
    }
    return offsets;
}

/// A movement shifts a foot, or makes a beat taller than any run of beats. It spoils the beats beside it too.
void markMovement(Beats& beats, double periodS, double tall, double allowedMmHg) {
    constexpr std::size_t usualReachBeats = 5, spoiltReachBeats = 2;
    constexpr double spoiltOffsetShare = 0.5; // Of the allowed offset.
    const std::vector<double> offsets = footOffsets(beats, periodS);
    for (std::size_t i = 0; i < beats.size(); ++i) {
        if (beats[i].fault == BeatFault::Ectopic) continue;
        if (offsets[i] < allowedMmHg && beats[i].heightMmHg < outlierRatio * tall) continue;
        const double usual =
            medianNear(i, usualReachBeats, beats.size(), [&](std::size_t j) { return beats[j].heightMmHg; });
        for (std::size_t j = i - std::min(i, spoiltReachBeats); j < std::min(beats.size(), i + spoiltReachBeats + 1);
             ++j)
            if (j == i || offsets[j] > allowedMmHg * spoiltOffsetShare ||
                beats[j].heightMmHg > usual + spoiltShare * tall)
                beats[j].fault = BeatFault::Movement;
    }
}

void markSteps(Beats& beats, const std::vector<Stretch>& steps) {
    constexpr double marginS = 0.02;
    auto step = steps.begin();
    for (CuffBeat& beat : beats) {
        while (step != steps.end() && step->toS + marginS < beat.footS)
            ++step;
        if (step != steps.end() && step->fromS - marginS < beat.peakS) beat.fault = BeatFault::ValveStep;
    }
}

/// Marks premature beats, which come early, are weaker than both their neighbours, and have a pause after them.
void markEctopic(Beats& beats, const Upstrokes& upstrokes) {
    for (std::size_t i = 1; i + 1 < beats.size(); ++i) {
        const double before = beats[i].peakS - beats[i - 1].peakS, after = beats[i + 1].peakS - beats[i].peakS;
        if (before < (1 - unevenShare) * upstrokes.periodS && after > upstrokes.periodS &&
            beats[i].heightMmHg < std::min(beats[i - 1].heightMmHg, beats[i + 1].heightMmHg))
            beats[i].fault = BeatFault::Ectopic;
    }
}

void markOutliers(Beats& beats, double periodS, double tall) {
    constexpr std::size_t leastReachBeats = 2;
    constexpr double marginShare = 0.1; // Of the tallest beats' height.
    const auto reach = static_cast<std::size_t>(std::max<double>(leastReachBeats, neighbourReachS / periodS));
    for (std::size_t i = 0; i < beats.size(); ++i) {
        const std::size_t even = std::max(leastReachBeats, std::min({reach, i, beats.size() - 1 - i}));
        const double usual = medianNear(i, even, beats.size(), [&](std::size_t j) { return beats[j].heightMmHg; });
        const auto [low, high] = std::minmax(usual, beats[i].heightMmHg);
        if (beats[i].fault == BeatFault::None && high > outlierRatio * low + marginShare * tall)
            beats[i].fault = BeatFault::Outlier;
    }
}

double shapeCorrelation(const Signal& pulses, double firstS, double secondS, double lengthS) {
    constexpr int points = 24;
    double sumX = 0, sumY = 0, sumXX = 0, sumYY = 0, sumXY = 0;
    for (int i = 0; i < points; ++i) {
        const double x = pulses.at(firstS + lengthS * i / points), y = pulses.at(secondS + lengthS * i / points);
        sumX += x;
        sumY += y;
        sumXX += x * x;
        sumYY += y * y;
        sumXY += x * y;
    }
    const double spread = (points * sumXX - sumX * sumX) * (points * sumYY - sumY * sumY);
    return spread > 0 ? (points * sumXY - sumX * sumY) / std::sqrt(spread) : 0;
}

/// Fills in the pulse rate, unevenness and likeness. Only tall beats are used, because their times are sure.
void describeRhythm(CuffBeats& found, const Signal& pulses, const Upstrokes& upstrokes, double tall) {
    // A beat is used if it exceeds this share of the tallest beats' height.
    constexpr double clearBeatShare = 0.5, clearEctopicShare = 0.25;
    // The part of a beat whose shape is compared starts this long before its rise, and is this long.
    constexpr double shapeLeadPeriods = 0.15, shapeLengthPeriods = 0.75;
    constexpr int fewestIntervals = 2;
    const auto clear = [&](const CuffBeat& beat) {
        return beat.fault == BeatFault::Ectopic
                   ? beat.heightMmHg > clearEctopicShare * tall
                   : (beat.fault == BeatFault::None || beat.fault == BeatFault::ValveStep) &&
                         beat.heightMmHg > clearBeatShare * tall;
    };
    const auto riseOf = [&](const CuffBeat& beat) {
        return *std::lower_bound(upstrokes.timesS.begin(), upstrokes.timesS.end() - 1, beat.footS);
    };
    std::vector<double> intervals, likenesses;
    std::optional<double> previousS;
    for (std::size_t i = 1; i < found.beats.size(); ++i) {
        const CuffBeat& beat = found.beats[i];
        if (!clear(beat)) continue;
        if (clear(found.beats[i - 1])) intervals.push_back(riseOf(beat) - riseOf(found.beats[i - 1]));
        if (beat.fault != BeatFault::None) continue;
        const double startS = riseOf(beat) - shapeLeadPeriods * upstrokes.periodS;
        if (previousS)
            likenesses.push_back(shapeCorrelation(pulses, *previousS, startS, shapeLengthPeriods * upstrokes.periodS));
        previousS = startS;
    }
    if (intervals.size() < fewestIntervals || likenesses.empty()) return;
    const auto count = static_cast<double>(intervals.size());
    const double usual = median(intervals);
    found.pulse = 60 * count / std::accumulate(intervals.begin(), intervals.end(), 0.0);
    found.likeness = median(likenesses);
    for (const double interval : intervals)
        if (std::abs(interval - usual) > unevenShare * usual) found.unevenShare += 1 / count;
}

/// The cuff's pressure without its pulses, as straight lines from foot to foot. Moved and premature beats are skipped,
/// because their feet do not lie at the pressure of the air in the cuff.
Signal rampThrough(const Beats& beats, const Signal& cuff) {
    Beats anchors;
    std::copy_if(beats.begin(), beats.end(), std::back_inserter(anchors), [](const CuffBeat& beat) {
        return beat.fault != BeatFault::Movement && beat.fault != BeatFault::Ectopic;
    });
    anchors.insert(anchors.begin(), CuffBeat{.footS = 0, .cuffMmHg = cuff.samples.front()});
    anchors.push_back({.footS = cuff.durationS(), .cuffMmHg = cuff.samples.back()});
    Signal ramp = cuff;
    std::size_t next = 1;
    for (std::size_t i = 0; i < ramp.samples.size(); ++i) {
        while (anchors[next].footS <= ramp.timeOf(i))
            ++next;
        const CuffBeat &from = anchors[next - 1], &to = anchors[next];
        const double share = (ramp.timeOf(i) - from.footS) / (to.footS - from.footS);
        ramp.samples[i] = static_cast<float>(from.cuffMmHg + share * (to.cuffMmHg - from.cuffMmHg));
    }
    return ramp;
}

} // namespace

CuffBeats findCuffBeats(const Signal& deflation) {
    const std::vector<Stretch> steps = findValveSteps(deflation);
    const Signal level = withoutSteps(deflation, steps);
    const Upstrokes upstrokes = findUpstrokes(level);
    CuffBeats found{.beats = measuredBeats(level, upstrokes)};
    if (found.beats.empty()) return found;

    const double tall = tallHeight(found.beats);
    markEctopic(found.beats, upstrokes);
    // Levelling a step also levels the part of a pulse under it, which shifts every later foot.
    constexpr double steppedAllowanceFactor = 2.5;
    markMovement(found.beats, upstrokes.periodS, tall,
                 std::max(movedMmHg, movedShare * tall) * (steps.empty() ? 1 : steppedAllowanceFactor));
    markSteps(found.beats, steps);
    markOutliers(found.beats, upstrokes.periodS, tall);

    found.ramp = rampThrough(found.beats, level);
    Signal pulses = level;
    for (std::size_t i = 0; i < level.samples.size(); ++i) {
        pulses.samples[i] -= found.ramp.samples[i];
        found.ramp.samples[i] = deflation.samples[i] - pulses.samples[i];
    }
    for (CuffBeat& beat : found.beats)
        beat.cuffMmHg = found.ramp.at(beat.peakS);
    describeRhythm(found, pulses, upstrokes, tall);
    return found;
}

} // namespace mesor
