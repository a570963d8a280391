#pragma once

// The files that monitors' own programs write. They are text, but not tables.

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

    /// Trimmed. Nothing after the last. Refuses a line that is over the limit for a cell.
    std::optional<std::string_view> next();
    [[nodiscard]] int number() const { return m_number; }

private:
    std::string_view m_rest;
    int m_number = 0;
};

/// `Line 7, "12x": cause`
[[noreturn]] void refuseLine(int line, std::string_view text, const QString& cause);
/// The number of readings that a header announces. Refuses one that is no count or is over the limit.
qint64 announcedCount(int line, std::string_view text);
/// Refuses a file that has fewer or more than it announced.
void checkCount(qint64 announced, qint64 found);
/// Digits alone, in a range.
std::optional<int> wholeNumber(std::string_view text, int most);
/// Monitors write zero for a value that they do not have.
std::optional<double> unlessZero(int value);

} // namespace mesor::monitors
