#include "core/study/verdict.h"

#include "core/study/rounding.h"

#include <algorithm>

namespace mesor {
namespace {

std::optional<Level> levelOf(const std::optional<Pressure>& mean, const Guideline& guideline,
                             Pressure Limits::*period) {
    if (!mean || !guideline.limit(period)) return std::nullopt;
    if (atOrAbove(*mean, guideline.hypertension.*period)) return Level::Hypertensive;
    if (guideline.elevated && atOrAbove(*mean, (*guideline.elevated).*period)) return Level::Elevated;
    return Level::Normal;
}

} // namespace

bool atOrAbove(Pressure mean, Pressure limit) {
    return mean.systolic >= limit.systolic - boundaryTolerance || mean.diastolic >= limit.diastolic - boundaryTolerance;
}

Verdict judge(const PeriodMeans& means, const std::optional<Guideline>& guideline, bool adequate,
              std::optional<Pressure> office) {
    if (!guideline) return {.outcome = adequate ? Outcome::NoLimits : Outcome::Inconclusive};
    Verdict verdict{.fullDay = levelOf(means.fullDay, *guideline, &Limits::fullDay),
                    .awake = levelOf(means.awake, *guideline, &Limits::awake),
                    .asleep = levelOf(means.asleep, *guideline, &Limits::asleep)};
    const Pressure dayLimit = guideline->hypertension.fullDay;
    verdict.plainMeanDisagrees =
        verdict.fullDay && means.plain && atOrAbove(*means.fullDay, dayLimit) != atOrAbove(*means.plain, dayLimit);
    verdict.pointsTo = std::max({verdict.fullDay, verdict.awake, verdict.asleep});
    if (!adequate || !verdict.awake || (!verdict.asleep && !guideline->awakeOnly)) return verdict;

    const Level highest = *verdict.pointsTo;
    const bool high = highest == Level::Hypertensive;
    verdict.outcome = high ? Outcome::Hypertensive : highest == Level::Elevated ? Outcome::Elevated : Outcome::Normal;
    verdict.isolatedNight = verdict.asleep == Level::Hypertensive && verdict.awake != Level::Hypertensive;
    if (office && guideline->office) {
        if (atOrAbove(*office, *guideline->office))
            verdict.pattern = high ? Pattern::Sustained : Pattern::WhiteCoat;
        else
            verdict.pattern = high ? Pattern::Masked : Pattern::Normal;
    }
    return verdict;
}

} // namespace mesor
