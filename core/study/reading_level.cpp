#include "core/study/reading_level.h"

namespace mesor {

std::optional<Pressure> limitIn(const Analysis& analysis, Period period) {
    if (analysis.home) return analysis.homeResult ? analysis.homeResult->limit : std::nullopt;
    if (!analysis.guideline || (period != Period::Awake && period != Period::Asleep)) return std::nullopt;
    return analysis.guideline->limit(period == Period::Awake ? &Limits::awake : &Limits::asleep);
}

ReadingLevel levelOf(const Case& subject, const Screened& reading, Quantity quantity) {
    if (!reading.valid()) return ReadingLevel::Ordinary;
    const Analysis& analysis = subject.analysis;
    const bool systolic = quantity == Quantity::Systolic;
    const double value = *valueOf(reading.values, quantity);
    if (const std::optional<Pressure> limit = limitIn(analysis, reading.period);
        limit && value >= (systolic ? limit->systolic : limit->diastolic))
        return ReadingLevel::High;
    const bool youngChild = analysis.child && analysis.ageYears.value_or(teenAgeYears) < teenAgeYears;
    return systolic && !youngChild && value < subject.review.settings.alerts.lowReadingSystolic
               ? ReadingLevel::Low
               : ReadingLevel::Ordinary;
}

std::optional<Extremes> extremesOf(const Analysis& analysis, Period period) {
    std::optional<Extremes> found;
    for (const Screened& point : analysis.points) {
        const bool asleep = !analysis.home && point.period == Period::Asleep;
        if (!point.valid() || asleep != (period == Period::Asleep)) continue;
        if (analysis.homeResult && !analysis.homeResult->week.contains(point.time.wall)) continue;
        if (!found) found = Extremes{&point, &point};
        if (point.values.systolic > found->highest->values.systolic) found->highest = &point;
        if (point.values.systolic < found->lowest->values.systolic) found->lowest = &point;
    }
    return found;
}

} // namespace mesor
