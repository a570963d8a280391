#pragma once

#include "core/study/patient.h"
#include "core/study/review.h"

namespace mesor {

struct Merged {
    Review review;
    /// True if both people changed the same thing in different ways. `review` then has the version from `preferred`.
    bool clashed = false;
};

/// Joins two people's edits of the same review, which both began from `base`. Each setting, exclusion and comment is
/// merged on its own, so two people can change different ones without a clash.
Merged merge(const Review& base, const Review& preferred, const Review& other);
/// Likewise, a level or a detail at a time. A clash sets `clashed`.
AlertLevels merge(const AlertLevels& base, const AlertLevels& preferred, const AlertLevels& other, bool& clashed);
Patient merge(const Patient& base, const Patient& preferred, const Patient& other, bool& clashed);

} // namespace mesor
