#include "core/study/band.h"

#include "core/study/sleep.h"

#include <cmath>

namespace mesor {
namespace {

// Staessen et al. 1990, a meta-analysis. The SDs are inferred from its published ranges, and describe period means.
constexpr int adultsInTheStudies = 2638;
constexpr Pressure awakeMean{122, 77};
constexpr Pressure awakeSd{10.5, 7.3};
constexpr Pressure asleepMean{106, 64};
constexpr Pressure asleepSd{10.3, 7.8};

constexpr int rowsPerDay = 96;

BandEdges oneSdAround(Pressure mean, Pressure sd) {
    return {{mean.systolic + sd.systolic, mean.diastolic + sd.diastolic},
            {mean.systolic - sd.systolic, mean.diastolic - sd.diastolic}};
}

Pressure blend(Pressure awake, Pressure asleep, double asleepShare) {
    return {std::lerp(awake.systolic, asleep.systolic, asleepShare),
            std::lerp(awake.diastolic, asleep.diastolic, asleepShare)};
}

} // namespace

std::vector<BandRow> laidOnSleep(const BandEdges& awake, const BandEdges& asleep, const Sleep& sleep,
                                 const PatientClock& clock) {
    const std::vector<double> shares = asleepShareByTimeOfDay(sleep, clock, rowsPerDay);
    std::vector<BandRow> rows;
    rows.reserve(shares.size());
    for (std::size_t row = 0; row < shares.size(); ++row)
        rows.push_back({(static_cast<double>(row) + 0.5) * 24 / rowsPerDay,
                        blend(awake.upper, asleep.upper, shares[row]), blend(awake.lower, asleep.lower, shares[row])});
    return rows;
}

Band healthyAdultBand(const Sleep& sleep, const PatientClock& clock) {
    return {"Staessen 1990", adultsInTheStudies,
            laidOnSleep(oneSdAround(awakeMean, awakeSd), oneSdAround(asleepMean, asleepSd), sleep, clock)};
}

} // namespace mesor
