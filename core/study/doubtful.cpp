#include "core/study/doubtful.h"

#include "core/study/screening.h"

#include <algorithm>
#include <numeric>

namespace mesor {
namespace {

constexpr double standsOutMmHg = 15;

// How far a value lies outside the span of its two neighbours.
double outsideOf(double value, double before, double after) {
    return std::abs(value - std::clamp(value, std::min(before, after), std::max(before, after)));
}

} // namespace

std::vector<std::size_t> doubtfulFirst(const Study& study) {
    const std::vector<Reading>& readings = study.readings;
    std::vector<double> doubt(readings.size());
    std::vector<std::size_t> valid;
    for (std::size_t i = 0; i < readings.size(); ++i)
        if (const Status status = statusOf(readings[i]); status == Status::Valid)
            valid.push_back(i);
        else
            doubt[i] = status == Status::Failed ? standsOutMmHg / 2 : HUGE_VAL;
    for (std::size_t n = 0; valid.size() > 1 && n < valid.size(); ++n) {
        const Vitals &own = readings[valid[n]].values, &before = readings[valid[n > 0 ? n - 1 : 1]].values,
                     &after = readings[valid[n + 1 < valid.size() ? n + 1 : n - 1]].values;
        const double apart = std::max(outsideOf(*own.systolic, *before.systolic, *after.systolic),
                                      outsideOf(*own.diastolic, *before.diastolic, *after.diastolic));
        if (apart >= standsOutMmHg) doubt[valid[n]] = apart;
    }
    std::vector<std::size_t> order(readings.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return doubt[a] > doubt[b]; });
    return order;
}

} // namespace mesor
