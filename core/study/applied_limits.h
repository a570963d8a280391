#pragma once

// Which limits are this patient's, by age, sex, height, treatment and condition.

#include "core/study/children.h"
#include "core/study/review.h"
#include "core/study/study.h"

namespace mesor {

enum class WhyNoLimits {
    BornAfterStudy,
    DateNeeded, ///< The study has no date, and the patient is still a child.
    TooYoung,
    SexAndHeightNeeded,
    SexNeeded,
    HeightNeeded,
    SexNotInTable,
    HeightNotInTable,
    Pregnancy,
    ChildAtHome,
};

struct AppliedLimits {
    std::optional<int> ageYears;
    /// Also true if the patient may be a child, because the birth date or the study's date is in doubt.
    bool child = false;
    std::optional<Guideline> guideline;
    std::optional<WhyNoLimits> whyNone;
    std::optional<ChildNorms> norms;
};

/// A patient without a birth date is taken for an adult. The patient's own limits go before all others.
AppliedLimits chooseLimits(const Patient& patient, const Review& review, const Origin& origin, WallTime start,
                           StudyKind kind);

} // namespace mesor
