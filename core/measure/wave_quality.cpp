#include "core/measure/wave_quality.h"

#include <algorithm>
#include <cmath>

namespace mesor {
namespace {

// A run at the very highest value is clipping if the wave meets it more steeply than a round peak would.
constexpr double clippedRunS = 0.02;
constexpr double clippedEdgeS = 0.012;
constexpr double clippedDrop = 0.05;
// A top is flat if the time above the first height is over this share of the time above the second. For a Gaussian peak
// the share is 0.43.
constexpr double flatTopShare = 0.85, nearTopHeight = 0.97, belowTopHeight = 0.85;

constexpr double slopeStepS = 0.02; // Slopes are taken over this time, to skip what is left of hiss and hum.
// A pulse rises quickly, peaks early and ends low. Heights are in pulse heights.
constexpr double slowestRisePerS = 6;
constexpr double latestPeakS = 0.38;
constexpr double highestEnd = 0.45;
constexpr double deepestDip = -0.25;
// Travel is the sum of all rises and falls. A plain peak has 2; the reflection and the wave after the notch add to it.
constexpr double longestTravel = 4.8;
// It is upright if it rises clearly faster than it falls; failing that, if it is low for most of its length.
constexpr double clearlyUprightFall = 0.7;
constexpr double steepestFall = 1.6;
constexpr double highestMean = 0.55;
constexpr double latestCentre = 0.47;
// Smooth noise can pass those tests for a beat or two, so an average of few beats must also have a quiet diastole.
constexpr double diastoleFromShare = 0.6;
constexpr double mostLateClimb = 0.15;
constexpr double deepestDipOfFew = -0.1;

struct Outline {
    double mean = 0;
    double centre = 0; ///< Of the area, as a share of the length.
    double risePerS = 0;
    double fallPerS = 0;
    double travel = 0;
    double lateClimb = 0;
};

Outline outlineOf(const Signal& beat) {
    const std::vector<float>& s = beat.samples;
    const auto count = static_cast<double>(s.size());
    const std::size_t step = std::max<std::size_t>(1, beat.indexAt(slopeStepS));
    Outline outline;
    double moment = 0, lateLow = 1;
    for (std::size_t i = step; i < s.size(); ++i) {
        const double slope = (s[i] - s[i - step]) / beat.timeOf(step), share = static_cast<double>(i) / count;
        outline.mean += s[i] / count;
        moment += s[i] * share / count;
        outline.risePerS = std::max(outline.risePerS, slope);
        outline.fallPerS = std::max(outline.fallPerS, -slope);
        outline.travel += std::abs(slope) / beat.rateHz;
        if (share < diastoleFromShare) continue;
        lateLow = std::min<double>(lateLow, s[i]);
        outline.lateClimb = std::max(outline.lateClimb, s[i] - lateLow);
    }
    outline.centre = outline.mean > 0 ? moment / outline.mean : 1;
    return outline;
}

bool isUpright(const Outline& outline) {
    if (outline.fallPerS < clearlyUprightFall * outline.risePerS) return true;
    return outline.fallPerS < steepestFall * outline.risePerS && outline.mean < highestMean &&
           outline.centre < latestCentre;
}

} // namespace

bool hitsACeiling(const Signal& wave) {
    constexpr int longestUnclippedSamples = 2;
    const float top = *std::max_element(wave.samples.begin(), wave.samples.end());
    std::size_t run = 0;
    for (std::size_t i = 0; i < wave.samples.size(); ++i) {
        run = wave.samples[i] == top ? run + 1 : 0;
        if (run > longestUnclippedSamples && wave.timeOf(run) >= clippedRunS &&
            wave.at(wave.timeOf(i + 1 - run) - clippedEdgeS) < top - clippedDrop)
            return true;
    }
    return false;
}

bool hasFlatTop(const Signal& beat) {
    const auto above = [&](double level) {
        return static_cast<double>(
            std::count_if(beat.samples.begin(), beat.samples.end(), [&](float value) { return value > level; }));
    };
    return above(nearTopHeight) > flatTopShare * above(belowTopHeight);
}

bool looksLikeAPulse(const Signal& beat, int averaged) {
    if (beat.durationS() < shortestBeatS) return false;
    const Outline outline = outlineOf(beat);
    const auto [lowest, peak] = std::minmax_element(beat.samples.begin(), beat.samples.end());
    if (averaged < fewBeats && (outline.lateClimb > mostLateClimb || *lowest < deepestDipOfFew)) return false;
    return isUpright(outline) && outline.risePerS > slowestRisePerS && outline.travel < longestTravel &&
           (beat.timeOf(peak - beat.samples.begin()) < latestPeakS) && (*lowest > deepestDip) &&
           beat.samples.back() < highestEnd;
}

} // namespace mesor
