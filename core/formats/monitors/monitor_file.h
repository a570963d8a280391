#pragma once

// This folder reads the files that monitors' own programs write. They are text, but not tables under a heading. Each
// vendor (contec.h, spacelabs.h) has one function that recognises its content and one that reads it, and
// core/import/study_readers.cpp lists them. docs/reference/formats.md describes the formats.
//
// This file has what those readers share: decoding to UTF-8, going through the lines, and refusing a bad line or a
// wrong count. They hand their times to the Timeline of core/formats/table, as a table's reader does.

#include "core/formats/study_file.h"

#include <string_view>

namespace mesor::monitors {

/// Enough of a file's beginning to recognise its format, as UTF-8. Empty for a file that is not text.
QByteArray firstLines(const QByteArray& bytes);

/// Reads one monitor's format from UTF-8 text.
using TextReader = StudyFile (*)(const QByteArray& text, const ReadOptions& options);
/// Decodes the file for `read`, and names the study after the file.
StudyFile readMonitorFile(TextReader read, const QByteArray& bytes, const QString& fileName,
                          const ReadOptions& options);

/// Goes through UTF-8 text with any line end.
class Lines {
public:
    explicit Lines(const QByteArray& text);

    /// The next line, trimmed, or nothing after the last. Refuses a line that is longer than `mostCellBytes`.
    std::optional<std::string_view> next();
    [[nodiscard]] int number() const { return m_number; }

private:
    std::string_view m_rest;
    int m_number = 0;
};

/// Refuses with a message such as `Line 7, "12x": cause`.
[[noreturn]] void refuseLine(int line, std::string_view text, const QString& cause);
/// The number of readings that a header announces. Refuses one that is no count or is over the limit.
qint64 announcedCount(int line, std::string_view text);
/// Refuses a file that has fewer or more rows than it announced, or none at all.
void checkCount(qint64 announced, qint64 found);
/// The text as a whole number from 0 to `most`. Empty for anything else.
std::optional<int> wholeNumber(std::string_view text, int most);
/// Monitors write zero for a value that they do not have.
std::optional<double> unlessZero(int value);

} // namespace mesor::monitors
