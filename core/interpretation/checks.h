#pragma once

// What a person may enter. Each check refuses with the cause, before anything is changed.

#include "core/study/case.h"

namespace mesor {

/// Checks only what differs from `before`, so that nothing that was once stored stands in the way of another edit.
void checkReview(const Review& before, const Review& after, const Study& study, const Patient& patient, Instant now);

/// `start` is that of one of the patient's studies, if there is any.
void checkBirthDate(std::chrono::year_month_day born, std::optional<WallTime> start, Instant now);

void checkAlertLevels(const AlertLevels& levels);

} // namespace mesor
