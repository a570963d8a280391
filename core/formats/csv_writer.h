#pragma once

#include "core/study/study.h"

#include <QByteArray>

namespace mesor {

/// Builds a CSV file in UTF-8, a cell at a time.
class CsvWriter {
public:
    /// Text that a spreadsheet would run as a formula gets an apostrophe in front, which our reader takes off again.
    CsvWriter& text(std::string_view cell);
    /// With every digit that it takes to read the same number back. Absent is an empty cell.
    CsvWriter& number(std::optional<double> cell);
    void endRow();
    [[nodiscard]] const QByteArray& bytes() const { return m_bytes; }

private:
    void separate();

    QByteArray m_bytes;
    bool m_rowStarted = false;
};

/// A study's readings in our own columns.
QByteArray writeReadingsCsv(const Study& study);

} // namespace mesor
