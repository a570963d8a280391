#pragma once

// Small dialogs that each change one thing in a review. Each gives the changed review, or nothing when cancelled.
// What is impossible is refused in the dialog, which stays open.

#include "core/study/case.h"

class QWidget;

namespace mesor::ui {

std::optional<Review> askForSpan(QWidget* parent, const Case& subject, Instant now);
std::optional<Review> askForDate(QWidget* parent, const Case& subject, Instant now);
std::optional<Review> askForClockShift(QWidget* parent, const Case& subject, Instant now);
std::optional<Review> askForVerdict(QWidget* parent, const Case& subject, Instant now);

} // namespace mesor::ui
