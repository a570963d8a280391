#include "core/study/indices.h"

#include <algorithm>
#include <numeric>

namespace mesor {
namespace {

constexpr Seconds surgeWindow = 2 * oneHour;
// Waking from anything shorter ends a nap, not a night.
constexpr Seconds shortestNight = 3 * oneHour;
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

// Sleep that is broken for less than the surge window is one night, with one morning.
std::vector<Interval> nights(const Sleep& sleep) {
    std::vector<Interval> result;
    for (const Interval& interval : sleep.asleep) {
        if (!result.empty() && interval.from - result.back().to < surgeWindow)
            result.back().to = interval.to;
        else
            result.push_back(interval);
    }
    std::erase_if(result, [](const Interval& night) { return night.to - night.from < shortestNight; });
    return result;
}

} // namespace

DipClass classifyDip(double systolicPercent) {
    if (systolicPercent < -boundaryTolerance) return DipClass::Riser;
    if (systolicPercent < 10 - boundaryTolerance) return DipClass::NonDipper;
    return systolicPercent <= 20 + boundaryTolerance ? DipClass::Dipper : DipClass::ExtremeDipper;
}

std::optional<Dipping> dipping(const PeriodStatistics& awake, const PeriodStatistics& asleep) {
    if (awake.n == 0 || asleep.n == 0) return std::nullopt;
    const auto fall = [&](Quantity quantity) {
        return 100 * (*awake.mean(quantity) - *asleep.mean(quantity)) / *awake.mean(quantity);
    };
    return Dipping{fall(Quantity::Systolic), fall(Quantity::Diastolic), classifyDip(fall(Quantity::Systolic))};
}

MorningSurge morningSurge(const std::vector<Screened>& readings, const Sleep& sleep) {
    // The narrow windows say nothing about when the patient woke.
    if (sleep.source == SleepSource::NarrowWindows) return {};
    std::vector<double> fromTrough, fromPreWaking;
    for (const Interval& night : nights(sleep)) {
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

} // namespace mesor
