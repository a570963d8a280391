#pragma once

// The conclusion: a headline of a few words, then at most four short lines. Mesor's text is made afresh from the case
// each time and is never edited. What the doctor writes stands beside it.

#include "core/study/case.h"

#include <QStringList>

namespace mesor::wording {

/// Urgent findings lead it. Where the doctor has given a verdict, it gives the doctor's.
QString headline(const Case& subject);

/// The doctor's verdict, for the middle of a sentence. There must be one.
QString ownVerdictWords(const Case& subject);

/// The verdict, then the means. The doctor's verdict takes the place of the first, and hiding leaves out Mesor's part.
QStringList verdictLines(const Case& subject);
/// Each is empty where there are none. What does not fit a short line is named in a few words.
QString findingsLine(const Case& subject);
QString cautionsLine(const Case& subject);
/// Those two, as far as they are not empty.
QStringList noticeLines(const Case& subject);
/// Whether those lines have every finding and caution in full.
bool noticeLinesAreWhole(const Case& subject);

/// The doctor's comment; for a study that stands signed under Mesor 0.1, its conclusion as it was signed.
QString ownWords(const Case& subject);
/// The lines and the doctor's comment as one text. Where Mesor's text is hidden, it is the doctor's part alone.
QString conclusion(const Case& subject);

} // namespace mesor::wording
