#pragma once

#include "core/study/quantity.h"
#include "core/study/screening.h"

namespace mesor {

struct Summary {
    int n = 0;
    double mean = 0;
    double min = 0;
    double max = 0;
    std::optional<double> sd; ///< The sample SD, which divides by n - 1.
    std::optional<double> cvPercent;
    /// Average real variability: the mean absolute step between neighbouring valid readings, both in the period.
    std::optional<double> arv;
    /// The share of readings at or above the limit for their own period.
    std::optional<double> loadPercent;
};

struct PeriodStatistics {
    int n = 0;
    PerQuantity<std::optional<Summary>> of;

    [[nodiscard]] std::optional<double> mean(Quantity quantity) const {
        return of[quantity] ? std::optional(of[quantity]->mean) : std::nullopt;
    }
    [[nodiscard]] std::optional<Pressure> meanPressure() const {
        if (n == 0) return std::nullopt;
        return Pressure{*mean(Quantity::Systolic), *mean(Quantity::Diastolic)};
    }
};

/// The mean pressure of a few readings.
struct GroupMean {
    int n = 0;
    Pressure mean;

    void add(const Vitals& values);
};

/// Of the valid readings in one period, or in all when `period` is empty. Without a guideline there is no load.
PeriodStatistics summarize(const std::vector<Screened>& readings, std::optional<Period> period,
                           const std::optional<Guideline>& guideline);

/// Awake, asleep and napping figures, weighted by the hours spent in each.
struct Weighted {
    double mean = 0;
    std::optional<double> sd;
};
PerQuantity<std::optional<Weighted>> weightByHours(const PeriodStatistics& awake, const PeriodStatistics& asleep,
                                                   const PeriodStatistics& napping, const Sleep& sleep);

/// One hour of the clock, over all the days of the study.
struct HourlyMean {
    int n = 0;
    PerQuantity<std::optional<double>> mean;
};
std::array<HourlyMean, 24> hourlyMeans(const std::vector<Screened>& readings);

} // namespace mesor
