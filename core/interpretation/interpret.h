#pragma once

// The stage between the figures and the words. analyze() gives the figures and the verdict. Here each rule looks at
// them and may raise a caution or a finding, which the case then carries to the screen, the report and every export.
//
// A rule is one entry in cautions.cpp or findings.cpp. It describes what the cuff showed: it names no disease that a
// cuff cannot show, advises no treatment, and stays quiet on an ordinary study.

#include "core/study/case.h"

#include <QString>

namespace mesor {

/// Analyses the study and applies every rule.
Case makeCase(Study study, Review review = {}, Patient patient = {});

/// The few words for each of these cautions or findings, in one line. A code that no rule has stands for itself.
QString labelsOfNotices(const std::vector<std::string>& codes);

} // namespace mesor
