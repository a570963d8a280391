#pragma once

#include "core/study/screening.h"

namespace mesor {

/// The hours of the day in which pulse and systolic pressure are both clearly low, if those lie well away from the
/// sleep times in use. Empty where the times in use fit, or where the readings cannot tell. This rule is our own.
std::optional<DailySpan> likelierSleep(const std::vector<Screened>& points);

} // namespace mesor
