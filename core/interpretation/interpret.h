#pragma once

// This folder is the stage between the figures and the words. analyze() gives the figures and the verdict. Here each
// rule looks at them and may raise a finding, which a doctor should see besides the verdict, or a caution, which says
// why the figures may mislead. The Case then carries both to the screen, the report and every export.
//
// A rule is one entry in findings.cpp or cautions.cpp, and rule.h has the helpers that rules share. A rule describes
// what the cuff showed: it names no disease that a cuff cannot show, advises no treatment, and stays quiet on an
// ordinary study.
//
// Two other jobs live here. checks.h refuses impossible entries before they are stored, and anonymous.h takes the
// patient's identity out of a Case.

#include "core/study/case.h"

#include <QString>

namespace mesor {

/// Analyses the study and applies every rule.
Case makeCase(Study study, Review review = {}, Patient patient = {});

/// The short labels of the cautions or findings with these codes, in one line. An unknown code is shown as it is.
QString labelsOfNotices(const std::vector<std::string>& codes);

} // namespace mesor
