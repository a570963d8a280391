#pragma once

// The result as tables. The screen, the report and the terminal all show these, so their numbers agree.

#include "core/study/case.h"
#include "core/wording/text_table.h"

namespace mesor::wording {

/// Means against their limits. The brief form keeps the columns that decide the verdict.
TextTable mainTable(const Analysis& analysis, bool brief = false);
/// For a child with a row in the table of norms: the percentiles of the 24-hour, awake and asleep means.
QStringList childPercentiles(const Analysis& analysis);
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
/// The highest and the lowest reading, awake and asleep, with their times.
TextTable extremesTable(const Analysis& analysis);
/// A reading's systolic or diastolic pressure, with a sign in front if it is high or low.
QString markedValue(const Case& subject, const Screened& reading, Quantity quantity);
QString keyToMarkedValues(const Case& subject);
TextTable readingsTable(const Case& subject);
TextTable commentsTable(const Case& subject);

/// The indication, office pressure, treatment and referrer, as far as they are known.
QStringList background(const Review& review);
/// A comment as the diary lists it: its time, with the date if the study has several days, and its words.
QString diaryLine(const Analysis& analysis, const Comment& comment);

/// People's comments and the file's: those without a time first, then in order of time. The timed ones are numbered
/// from 1 wherever they are shown.
/// A home diary has its latest first, and a remark that came with many readings only once.
std::vector<Comment> allComments(const Case& subject);

} // namespace mesor::wording
