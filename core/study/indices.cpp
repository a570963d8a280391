#include "core/study/indices.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace mesor {
namespace {

constexpr Seconds surgeWindow = 2 * oneHour;
constexpr std::size_t leastReadingsForAasi = 10;

std::optional<double> mean(const std::vector<double>& values) {
    if (values.empty()) return std::nullopt;
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

std::vector<double> systolicIn(const std::vector<Screened>& readings, Interval interval, Period notIn) {
    std::vector<double> values;
    auto reading = std::partition_point(readings.begin(), readings.end(),
                                        [&](const Screened& each) { return each.time.instant() < interval.from; });
    for (; reading != readings.end() && reading->time.instant() < interval.to; ++reading)
        if (reading->valid() && reading->period != notIn) values.push_back(*reading->values.systolic);
    return values;
}

std::optional<double> trough(const std::vector<double>& night) {
    if (night.empty()) return std::nullopt;
    const auto lowest = std::min_element(night.begin(), night.end());
    return mean({lowest == night.begin() ? lowest : lowest - 1, lowest + 1 == night.end() ? lowest + 1 : lowest + 2});
}

} // namespace

DipClass classifyDip(double systolicPercent) {
    if (systolicPercent < nonDipperFrom - boundaryTolerance) return DipClass::Riser;
    if (systolicPercent < dipperFrom - boundaryTolerance) return DipClass::NonDipper;
    return systolicPercent <= extremeDipperAbove + boundaryTolerance ? DipClass::Dipper : DipClass::ExtremeDipper;
}

int decimalsOfDip(double percent) {
    return decimalsNear(percent, 1, {nonDipperFrom, dipperFrom, extremeDipperAbove});
}

std::optional<Dipping> dipping(const PeriodStatistics& awake, const PeriodStatistics& asleep) {
    if (awake.n == 0 || asleep.n == 0) return std::nullopt;
    const auto fall = [&](Quantity quantity) {
        return 100 * (*awake.mean(quantity) - *asleep.mean(quantity)) / *awake.mean(quantity);
    };
    return Dipping{fall(Quantity::Systolic), fall(Quantity::Diastolic), classifyDip(fall(Quantity::Systolic))};
}

std::vector<Night> eachNight(const std::vector<Screened>& readings, const Sleep& sleep, const PatientClock& clock,
                             const PeriodStatistics& awake) {
    std::vector<Night> nights;
    auto reading = readings.begin();
    for (const Interval& interval : nightsOf(sleep)) {
        Night night{{clock.stampAt(interval.from), clock.stampAt(interval.to)}};
        for (; reading != readings.end() && reading->time.instant() < interval.to; ++reading)
            if (reading->valid() && reading->period == Period::Asleep && interval.contains(reading->time.instant()))
                night.asleep.add(reading->values);
        if (night.asleep.n == 0) continue;
        if (const auto day = awake.mean(Quantity::Systolic))
            night.dipPercent = 100 * (*day - night.asleep.mean.systolic) / *day;
        nights.push_back(night);
    }
    return nights;
}

std::optional<FirstHour> firstHour(const std::vector<Screened>& readings, Instant fitted) {
    FirstHour result;
    for (const Screened& reading : readings)
        if (reading.valid() && reading.period == Period::Awake) {
            const bool inFirstHour = Interval{fitted, fitted + oneHour}.contains(reading.time.instant());
            GroupMean& group = inFirstHour ? result.first : result.rest;
            group.add(reading.values);
        }
    return result.first.n > 0 && result.rest.n > 0 ? std::optional(result) : std::nullopt;
}

MorningSurge morningSurge(const std::vector<Screened>& readings, const Sleep& sleep) {
    // The narrow windows say nothing about when the patient woke.
    if (sleep.source == SleepSource::NarrowWindows) return {};
    std::vector<double> fromTrough, fromPreWaking;
    for (const Interval& night : nightsOf(sleep)) {
        if (night.to - night.from < shortestNight) continue;
        const auto morning = mean(systolicIn(readings, {night.to, night.to + surgeWindow}, Period::Asleep));
        if (!morning) continue;
        if (const auto lowest = trough(systolicIn(readings, night, Period::Awake)))
            fromTrough.push_back(*morning - *lowest);
        if (const auto before = mean(systolicIn(readings, {night.to - surgeWindow, night.to}, Period::Awake)))
            fromPreWaking.push_back(*morning - *before);
    }
    return {mean(fromTrough), mean(fromPreWaking)};
}

std::optional<double> aasi(const std::vector<Screened>& readings) {
    std::vector<double> systolic, diastolic;
    for (const Screened& reading : readings)
        if (reading.valid()) {
            systolic.push_back(*reading.values.systolic);
            diastolic.push_back(*reading.values.diastolic);
        }
    if (systolic.size() < leastReadingsForAasi) return std::nullopt;
    const double meanSystolic = *mean(systolic), meanDiastolic = *mean(diastolic);
    double covariance = 0, variance = 0;
    for (std::size_t i = 0; i < systolic.size(); ++i) {
        covariance += (systolic[i] - meanSystolic) * (diastolic[i] - meanDiastolic);
        variance += (systolic[i] - meanSystolic) * (systolic[i] - meanSystolic);
    }
    if (variance < boundaryTolerance) return std::nullopt;
    return 1 - covariance / variance;
}

std::optional<double> smoothnessIndex(const std::array<HourlyMean, 24>& before, const std::array<HourlyMean, 24>& after,
                                      Quantity quantity) {
    std::vector<double> falls;
    for (std::size_t hour = 0; hour < before.size(); ++hour)
        if (before[hour].mean[quantity] && after[hour].mean[quantity])
            falls.push_back(*before[hour].mean[quantity] - *after[hour].mean[quantity]);
    if (std::ssize(falls) < leastHoursForSmoothness) return std::nullopt;
    const double meanFall = *mean(falls);
    double squares = 0;
    for (const double fall : falls)
        squares += (fall - meanFall) * (fall - meanFall);
    if (squares < boundaryTolerance) return std::nullopt;
    return meanFall / std::sqrt(squares / static_cast<double>(falls.size() - 1));
}

} // namespace mesor
