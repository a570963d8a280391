#pragma once

#include "core/study/case.h"
#include "core/wording/text_table.h"

namespace mesor::wording {

// `studies` are one patient's, the earliest first.

/// A table with a column for each study. Each study after the first is followed by its change from the one before.
TextTable followUpTable(const std::vector<Case>& studies);
/// The number, date, headline and medication of each study.
TextTable followUpKey(const std::vector<Case>& studies);
/// The change from the first study to the last, and whatever makes the comparison doubtful.
QString followUpSummary(const std::vector<Case>& studies);

} // namespace mesor::wording
