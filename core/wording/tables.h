#pragma once

// The result as tables. The screen, the report and the terminal all show these, so their numbers agree.

#include "core/study/case.h"
#include "core/wording/text_table.h"

namespace mesor::wording {

/// Means against their limits. The brief form keeps the columns that decide the verdict.
TextTable mainTable(const Analysis& analysis, bool brief = false);
/// Dip, surge, AASI and the excess areas.
TextTable indicesTable(const Analysis& analysis);
/// Each night of a study that has several.
TextTable nightsTable(const Analysis& analysis);
/// Every finding and caution in full, with the readings behind it.
TextTable noticesTable(const Case& subject);
/// Why the study was made, sleep, band, medication and office pressure.
TextTable contextTable(const Case& subject);
TextTable statisticsTable(const Analysis& analysis);
TextTable regressionTable(const Analysis& analysis);
TextTable harmonicsTable(const Analysis& analysis);
TextTable excessTable(const Analysis& analysis);
TextTable hourlyTable(const Analysis& analysis);
TextTable readingsTable(const Case& subject);
TextTable commentsTable(const Case& subject);

/// People's comments and the file's: those without a time first, then in order of time.
std::vector<Comment> allComments(const Case& subject);

} // namespace mesor::wording
