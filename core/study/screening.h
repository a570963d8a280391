#pragma once

#include "core/measure/plausible.h"
#include "core/study/scope.h"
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
    Unused,      ///< A good repeat that its point did not need.
    Stray,       ///< Too far from the wearing to be part of it.
    OutsideSpan, ///< Outside the span that a person chose.
    Duplicate,   ///< A further copy of a reading.
};

/// A reading that is set aside is not an attempt of this study, so it counts neither for nor against the success rate.
constexpr bool isSetAside(Status status) {
    return status == Status::Stray || status == Status::OutsideSpan || status == Status::Duplicate;
}

constexpr bool isExcluded(Status status) {
    return status != Status::Valid && status != Status::Failed && status != Status::Unused;
}

/// Whether a person can exclude the reading, or take it in again.
constexpr bool personDecides(Status status) {
    return status == Status::Valid || status == Status::Unused || status == Status::ExcludedByPerson ||
           status == Status::Stray;
}

/// A reading as the analysis sees it.
struct Screened {
    Stamp time;
    /// A failed reading has no pressures here, and an implausible pulse or mean pressure is blanked.
    Vitals values;
    Status status = Status::Valid;
    Period period = Period::Awake;
    bool fromReplay = false;
    bool marked = false; ///< It counts, and needs a look.

    [[nodiscard]] bool valid() const { return status == Status::Valid; }
};

/// Whether the reading, as it was received, has both pressures and no error.
bool hasPressures(const Reading& reading);
/// Whether the reading is valid, failed or implausible, by its values as received. Replay and edits play no part.
Status statusOf(const Reading& reading);
/// Decides each reading's values, status and period. The result has one entry for each reading, in the study's order.
std::vector<Screened> screen(const Study& study, const Review& review, const Sleep& sleep);
/// Marks what lies outside the scope. A stray that a person took in gets the period of its time of day.
void setAsideOutside(std::vector<Screened>& readings, const Scope& scope, const Study& study, const Review& review,
                     const Sleep& sleep);
/// Marks all but one of the readings that have the same time and values.
void setAsideDuplicates(std::vector<Screened>& readings, const Study& study);
/// The positions of the readings with this one's time and values, its own included.
std::vector<std::size_t> copiesOf(const Study& study, std::size_t position);

struct Counts {
    int attempted = 0;
    int valid = 0;
    int failed = 0;
    int excluded = 0;
    int retried = 0; ///< Failures that a valid reading followed within five minutes. Success leaves them out.
    std::optional<double> successPercent;
    int setAside = 0; ///< Those of the failed and excluded ones for which isSetAside() holds.
};
Counts count(const std::vector<Screened>& readings);

} // namespace mesor
