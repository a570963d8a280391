#pragma once

// What the study's chart sets the readings against: sleep, the limits that step with it, doses and comments.

#include "core/study/case.h"
#include "ui/charts/day_axis.h"

namespace mesor::ui {

/// Sleep and naps, or the judged days of a home diary.
std::vector<Stripe> dayStripes(const Analysis& analysis, const DayAxis& axis);
/// The limit for hypertension in one pressure, stepping at the stripes' edges. Where the verdict is "elevated", the
/// limit that decided it follows.
std::vector<Series> limitLines(const Analysis& analysis, const DayAxis& axis, const std::vector<Stripe>& stripes,
                               Quantity quantity);
/// Comments, with their numbers in allComments(), and doses.
std::vector<Note> dayNotes(const Case& subject, const DayAxis& axis);

} // namespace mesor::ui
