#include "core/study/statistics.h"

#include <algorithm>
#include <cmath>

namespace mesor {
namespace {

std::optional<double> limitFor(const Screened& reading, Quantity quantity, const std::optional<Guideline>& guideline) {
    if (!guideline || (quantity != Quantity::Systolic && quantity != Quantity::Diastolic)) return std::nullopt;
    // A reading in a nap or between the narrow windows has no limit of its own period.
    if (reading.period != Period::Awake && reading.period != Period::Asleep) return std::nullopt;
    const std::optional<Pressure> limit =
        guideline->limit(reading.period == Period::Awake ? &Limits::awake : &Limits::asleep);
    if (!limit) return std::nullopt;
    return quantity == Quantity::Systolic ? limit->systolic : limit->diastolic;
}

std::optional<Summary> summarizeOne(const std::vector<Screened>& readings, std::optional<Period> period,
                                    Quantity quantity, const std::optional<Guideline>& guideline) {
    const auto counted = [&](const Screened& reading) {
        return !period || reading.period == *period ? valueOf(reading.values, quantity) : std::nullopt;
    };
    Summary summary;
    double sum = 0, stepSum = 0, previous = 0;
    int steps = 0, limited = 0, over = 0;
    bool previousCounted = false;
    for (const Screened& reading : readings) {
        if (!reading.valid()) continue;
        const std::optional<double> value = counted(reading);
        if (value) {
            summary.min = summary.n == 0 ? *value : std::min(summary.min, *value);
            summary.max = summary.n == 0 ? *value : std::max(summary.max, *value);
            ++summary.n;
            sum += *value;
            if (previousCounted) {
                stepSum += std::abs(*value - previous);
                ++steps;
            }
            previous = *value;
            if (const auto limit = limitFor(reading, quantity, guideline)) {
                ++limited;
                over += *value >= *limit ? 1 : 0;
            }
        }
        previousCounted = value.has_value();
    }
    if (summary.n == 0) return std::nullopt;
    summary.mean = sum / summary.n;
    if (steps > 0) summary.arv = stepSum / steps;
    if (limited > 0) summary.loadPercent = 100.0 * over / limited;
    if (summary.n == 1) return summary;

    double squares = 0;
    for (const Screened& reading : readings)
        if (const auto value = reading.valid() ? counted(reading) : std::nullopt)
            squares += (*value - summary.mean) * (*value - summary.mean);
    summary.sd = std::sqrt(squares / (summary.n - 1));
    // The augmentation index has no natural zero, so the ratio of its SD to its mean says nothing.
    if (quantity != Quantity::Augmentation && summary.mean > 0) summary.cvPercent = 100 * *summary.sd / summary.mean;
    return summary;
}

} // namespace

void GroupMean::add(const Vitals& values) {
    ++n;
    mean = {mean.systolic + (*values.systolic - mean.systolic) / n,
            mean.diastolic + (*values.diastolic - mean.diastolic) / n};
}

PeriodStatistics summarize(const std::vector<Screened>& readings, std::optional<Period> period,
                           const std::optional<Guideline>& guideline) {
    PeriodStatistics statistics;
    for (const Quantity quantity : allQuantities)
        statistics.of[quantity] = summarizeOne(readings, period, quantity, guideline);
    statistics.n = statistics.of[Quantity::Systolic] ? statistics.of[Quantity::Systolic]->n : 0;
    return statistics;
}

PerQuantity<std::optional<Weighted>> weightByHours(const PeriodStatistics& awake, const PeriodStatistics& asleep,
                                                   const PeriodStatistics& napping, const Sleep& sleep) {
    PerQuantity<std::optional<Weighted>> result;
    const double day = sleep.hoursAwake(), night = sleep.hoursAsleep(), nap = sleep.hoursNapping();
    if (day <= 0 || night <= 0) return result;
    // Written as a step from one value to the other, so that two equal means give exactly that mean.
    const auto step = [](double from, double to, double share) { return from + (to - from) * share; };
    for (const Quantity quantity : allQuantities) {
        const std::optional<Summary>&a = awake.of[quantity], &b = asleep.of[quantity], &c = napping.of[quantity];
        if (!a || !b) continue;
        const double nightShare = night / (day + night), napShare = nap / (day + night + nap);
        Weighted& weighted = result[quantity].emplace(Weighted{step(a->mean, b->mean, nightShare)});
        if (a->sd && b->sd) weighted.sd = step(*a->sd, *b->sd, nightShare);
        if (c) weighted.mean = step(weighted.mean, c->mean, napShare);
        if (c && c->sd && weighted.sd) weighted.sd = step(*weighted.sd, *c->sd, napShare);
    }
    return result;
}

std::array<HourlyMean, 24> hourlyMeans(const std::vector<Screened>& readings) {
    std::array<HourlyMean, 24> hours;
    std::array<PerQuantity<int>, 24> counts;
    for (const Screened& reading : readings) {
        if (!reading.valid()) continue;
        const auto hour = static_cast<std::size_t>(clockHour(reading.time.wall));
        ++hours[hour].n;
        for (const Quantity quantity : allQuantities)
            if (const auto value = valueOf(reading.values, quantity)) {
                const double before = hours[hour].mean[quantity].value_or(0);
                hours[hour].mean[quantity] = before + (*value - before) / ++counts[hour][quantity];
            }
    }
    return hours;
}

} // namespace mesor
