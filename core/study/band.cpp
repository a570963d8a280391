#include "core/study/band.h"

#include "core/study/sleep.h"

#include <cmath>

namespace mesor {
namespace {

// Staessen et al. 1990, a meta-analysis. The SDs are inferred from its published ranges, and describe period means.
constexpr int people = 2638;
constexpr Pressure awakeMean{122, 77};
constexpr Pressure awakeSd{10.5, 7.3};
constexpr Pressure asleepMean{106, 64};
constexpr Pressure asleepSd{10.3, 7.8};

constexpr int rowsPerDay = 96;

Pressure edge(double sign, double asleepShare) {
    return {std::lerp(awakeMean.systolic + sign * awakeSd.systolic, asleepMean.systolic + sign * asleepSd.systolic,
                      asleepShare),
            std::lerp(awakeMean.diastolic + sign * awakeSd.diastolic, asleepMean.diastolic + sign * asleepSd.diastolic,
                      asleepShare)};
}

} // namespace

Band healthyAdultBand(const Sleep& sleep, const PatientClock& clock) {
    Band band{.name = "Staessen 1990", .people = people};
    const std::vector<double> shares = asleepShareByTimeOfDay(sleep, clock, rowsPerDay);
    band.rows.reserve(shares.size());
    for (std::size_t row = 0; row < shares.size(); ++row)
        band.rows.push_back(
            {(static_cast<double>(row) + 0.5) * 24 / rowsPerDay, edge(+1, shares[row]), edge(-1, shares[row])});
    return band;
}

} // namespace mesor
