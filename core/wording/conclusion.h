#pragma once

// This folder puts results into words and tables for people. The screen, the report and the terminal all take their
// text from here, so they agree. values.h writes numbers and times, the files named *labels.h name things, and
// tables.h, methods.h and follow_up.h build TextTables (text_table.h), which each output lays out in its own way.
//
// This file gives the conclusion: a headline of a few words, then at most four short lines, for the verdict, the means,
// the findings and the cautions. Mesor's text is made afresh from the Case each time and is never edited. What the
// doctor writes stands beside it, and own_words.h notices when the figures have changed since it was written.

#include "core/study/case.h"

#include <QStringList>

namespace mesor::wording {

/// The result in a few words, with any urgent findings first. A verdict that the doctor has given replaces Mesor's.
QString headline(const Case& subject);

/// The verdict's part of the headline. It is empty where a finding on the pressure stands in place of "normal".
QString verdictWords(const Case& subject);

/// The doctor's verdict, worded for the middle of a sentence. Call it only if the review has such a verdict.
QString ownVerdictWords(const Case& subject);

/// A line on the verdict and a line on the means. A doctor's verdict leads the first line, with Mesor's after it. If
/// the doctor has hidden Mesor's text, only the doctor's verdict is left.
QStringList verdictLines(const Case& subject);
/// All the findings in one line, and all the cautions in another. A line is empty if there are none. Those that do not
/// fit a short line in full are only named by their labels.
QString findingsLine(const Case& subject);
QString cautionsLine(const Case& subject);
/// The line of findings and the line of cautions, leaving out either if it is empty.
QStringList noticeLines(const Case& subject);
/// Whether noticeLines() has room for every finding and caution in full.
bool noticeLinesAreWhole(const Case& subject);

/// The doctor's comment; for a study that stands signed under Mesor 0.1, its conclusion as it was signed.
QString ownWords(const Case& subject);
/// verdictLines(), noticeLines() and the doctor's comment as one text. If the doctor has hidden Mesor's text, it is the
/// doctor's part alone.
QString conclusion(const Case& subject);

} // namespace mesor::wording
