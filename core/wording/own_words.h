#pragma once

// Keeps the doctor's comment and verdict tied to the figures that they were written about. When the figures change,
// both are marked as out of date, and nothing is signed until the doctor confirms them. Editing does not confirm.

#include "core/study/case.h"

#include <QString>

namespace mesor::wording {

/// The doctor's comment with this text; empty when the text is blank.
std::optional<Conclusion> ownConclusion(const Case& subject, const QString& text);
OwnVerdict ownVerdict(const Case& subject, Outcome outcome, const QString& reason);

/// A warning when the figures have changed since the doctor wrote; otherwise empty.
QString outdatedConclusionNotice(const Case& subject);
/// The first mean that the comment quotes and the study no longer has; otherwise empty.
QString outdatedMeanInComment(const Case& subject);
/// The review with the comment and verdict confirmed for the present figures. Refuses while an old mean is quoted.
Review confirmed(const Case& subject);

} // namespace mesor::wording
