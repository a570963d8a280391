#pragma once

#include "core/study/review.h"

namespace mesor {

struct Merged {
    Review review;
    /// True if both people changed the same thing in different ways. `review` then has the version from `preferred`.
    bool clashed = false;
};

/// Joins two people's edits of the same review, which both began from `base`. Each exclusion and each comment is merged
/// on its own, so two people can both add some without a clash.
Merged merge(const Review& base, const Review& preferred, const Review& other);

} // namespace mesor
