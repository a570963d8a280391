#include "core/measure/valve_steps.h"

#include <algorithm>

namespace mesor {
namespace {

// A pulse can fall as steeply as a step, but it does not end far below the foot that it rose from.
constexpr double steepMmHgPerS = 5, leastStepMmHg = 1, lookBackS = 0.8;
// In a stepped deflation the valve is mostly shut, and yet the steps make up most of the fall.
constexpr double leastShareOfFall = 0.55, mostShareOfTime = 0.4;

} // namespace

std::vector<Stretch> findValveSteps(const Signal& deflation) {
    const std::vector<float>& p = deflation.samples;
    std::vector<Stretch> steps;
    const double meanMmHgPerS = std::max(0.0, (p.front() - p.back()) / deflation.durationS());
    double fallen = 0, openS = 0;
    for (std::size_t from = 0; from + 1 < p.size(); ++from) {
        std::size_t to = from;
        while (to + 1 < p.size() && (p[to] - p[to + 1]) * deflation.rateHz > steepMmHgPerS + meanMmHgPerS)
            ++to;
        if (to == from) continue;
        const Stretch step{deflation.timeOf(from), deflation.timeOf(to)};
        const double depth = *std::min_element(&p[deflation.indexAt(step.fromS - lookBackS)], &p[from] + 1) - p[to];
        if (depth > leastStepMmHg + meanMmHgPerS * step.durationS()) {
            steps.push_back(step);
            fallen += depth;
            openS += step.durationS();
        }
        from = to;
    }
    constexpr int fewestSteps = 3;
    const bool stepped = steps.size() >= fewestSteps && fallen > leastShareOfFall * (p.front() - p.back()) &&
                         openS < mostShareOfTime * deflation.durationS();
    return stepped ? steps : std::vector<Stretch>{};
}

Signal withoutSteps(const Signal& deflation, const std::vector<Stretch>& steps) {
    Signal level = deflation;
    auto step = steps.begin();
    float raised = 0;
    for (std::size_t i = 1; i < level.samples.size(); ++i) {
        while (step != steps.end() && step->toS < level.timeOf(i))
            ++step;
        if (step != steps.end() && step->fromS < level.timeOf(i))
            raised += deflation.samples[i - 1] - deflation.samples[i];
        level.samples[i] += raised;
    }
    return level;
}

} // namespace mesor
