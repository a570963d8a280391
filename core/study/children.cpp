#include "core/study/children.h"

#include "core/rhythm/distributions.h"
#include "core/study/children_table.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace mesor {
namespace {

constexpr const char* guidelineId = "aha-2022";
constexpr int childrenInTheTable = 949;
constexpr double limitPercentile = 95;
// Nearer to zero than this, the Box-Cox power is a logarithm.
constexpr double negligiblePower = 1e-6;

std::span<const ChildNorms> rowsFor(Sex sex) {
    if (sex == Sex::Male) return wuehl2002::boys;
    return sex == Sex::Female ? wuehl2002::girls : std::span<const ChildNorms>();
}

PeriodNorms between(const PeriodNorms& low, const PeriodNorms& high, double share) {
    const auto one = [&](const Lms& a, const Lms& b) {
        return Lms{std::lerp(a.l, b.l, share), std::lerp(a.m, b.m, share), std::lerp(a.s, b.s, share)};
    };
    return {one(low.systolic, high.systolic), one(low.diastolic, high.diastolic), one(low.map, high.map)};
}

} // namespace

double Lms::valueAt(double z) const {
    return std::abs(l) < negligiblePower ? m * std::exp(s * z) : m * std::pow(1 + l * s * z, 1 / l);
}

double Lms::percentileOf(double value) const {
    const double z = std::abs(l) < negligiblePower ? std::log(value / m) / s : (std::pow(value / m, l) - 1) / (l * s);
    return 100 * normalShareBelow(z);
}

double Lms::valueAtPercentile(double percentile) const {
    return valueAt(normalQuantile(percentile / 100));
}

std::optional<std::pair<double, double>> tabulatedHeights(Sex sex) {
    const auto rows = rowsFor(sex);
    if (rows.empty()) return std::nullopt;
    return std::pair(wuehl2002::firstHeightCm,
                     wuehl2002::firstHeightCm + wuehl2002::stepCm * static_cast<double>(rows.size() - 1));
}

std::optional<ChildNorms> childNorms(Sex sex, double heightCm) {
    const auto heights = tabulatedHeights(sex);
    if (!heights || !(heightCm >= heights->first && heightCm <= heights->second)) return std::nullopt;
    const auto rows = rowsFor(sex);
    const double place = (heightCm - wuehl2002::firstHeightCm) / wuehl2002::stepCm;
    const std::size_t row = std::min(static_cast<std::size_t>(place), rows.size() - 2);
    const double share = place - static_cast<double>(row);
    const ChildNorms &low = rows[row], &high = rows[row + 1];
    return ChildNorms{between(low.fullDay, high.fullDay, share), between(low.awake, high.awake, share),
                      between(low.asleep, high.asleep, share)};
}

Guideline teenGuideline() {
    return {guidelineId, "AHA 2022 for ages 13–17", teenLimits};
}

Guideline childGuideline(const ChildNorms& norms) {
    const auto limit = [](const PeriodNorms& period, Pressure cap) {
        return Pressure{std::min(cap.systolic, period.systolic.valueAtPercentile(limitPercentile)),
                        std::min(cap.diastolic, period.diastolic.valueAtPercentile(limitPercentile))};
    };
    return {guidelineId,
            "AHA 2022 for sex and height",
            {limit(norms.fullDay, teenLimits.fullDay), limit(norms.awake, teenLimits.awake),
             limit(norms.asleep, teenLimits.asleep)}};
}

Band childBand(const ChildNorms& norms, const Sleep& sleep, const PatientClock& clock) {
    const auto edges = [](const PeriodNorms& period) {
        return BandEdges{{period.systolic.valueAt(1), period.diastolic.valueAt(1)},
                         {period.systolic.valueAt(-1), period.diastolic.valueAt(-1)}};
    };
    return {"Wühl 2002", childrenInTheTable, laidOnSleep(edges(norms.awake), edges(norms.asleep), sleep, clock)};
}

} // namespace mesor
