#pragma once

#include "core/study/sleep.h"

namespace mesor {

/// Whether a reading counts, and if not, why.
enum class Status {
    Valid,
    Failed,
    SystolicOutOfRange,
    DiastolicOutOfRange,
    NarrowPulsePressure,
    ExcludedByPerson,
    Unused, ///< A good repeat that its point did not need.
};

constexpr bool isExcluded(Status status) {
    return status != Status::Valid && status != Status::Failed && status != Status::Unused;
}

/// Whether a person can exclude the reading, or take it in again.
constexpr bool personDecides(Status status) {
    return status == Status::Valid || status == Status::Unused || status == Status::ExcludedByPerson;
}

struct PlausibleRanges {
    double leastSystolic = 50, mostSystolic = 300;
    double leastDiastolic = 30, mostDiastolic = 200;
    double leastPulsePressure = 10;
    double leastPulse = 25, mostPulse = 250;
};
inline constexpr PlausibleRanges plausible;

/// A reading as the analysis sees it.
struct Screened {
    Stamp time;
    /// A failed reading has no pressures here, and an implausible pulse or mean pressure is blanked.
    Vitals values;
    Status status = Status::Valid;
    Period period = Period::Awake;

    [[nodiscard]] bool valid() const { return status == Status::Valid; }
};

/// These two go by the values as received.
bool hasPressures(const Reading& reading);
Status statusOf(const Reading& reading);
/// One entry a reading, in the study's order.
std::vector<Screened> screen(const Study& study, const Review& review, const Sleep& sleep);

struct Counts {
    int attempted = 0;
    int valid = 0;
    int failed = 0;
    int excluded = 0;
    int retried = 0; ///< Failures that a valid reading followed within five minutes. Success leaves them out.
    std::optional<double> successPercent;
};
Counts count(const std::vector<Screened>& readings);

} // namespace mesor
