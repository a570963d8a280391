#pragma once

#include "core/study/analysis.h"

#include <QString>

namespace mesor::wording {

/// The figures that a conclusion rests on, in a form that no translation alters. Stored texts depend on this form.
std::string findings(const Case& subject);

/// The findings in a few plain sentences.
QString draftConclusion(const Case& subject);
/// The doctor's own words where there are any, otherwise the draft.
QString conclusion(const Case& subject);

/// The doctor's words, tied to the findings of this moment. Empty when the text is blank or is just the draft.
std::optional<Conclusion> ownConclusion(const Case& subject, const QString& text);
/// A warning when the findings have changed since the doctor wrote the conclusion; otherwise empty.
QString outdatedConclusionNotice(const Case& subject);

/// A mean, with the decimals that it takes to show on which side of its limits it lies.
QString meanAgainstLimits(const std::optional<Pressure>& mean, const Analysis& analysis, Pressure Limits::*period);
QString dipPercent(double percent);

} // namespace mesor::wording
