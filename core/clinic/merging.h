#pragma once

#include "core/study/review.h"

namespace mesor {

struct Merged {
    Review review;
    /// Both changed the same thing, in different ways. `review` has the preferred one's version of it.
    bool clashed = false;
};

/// Joins two people's changes to the same review. Exclusions and comments are taken one by one.
Merged merge(const Review& base, const Review& preferred, const Review& other);

} // namespace mesor
