#pragma once

#include "core/study/case.h"

#include <QByteArray>

namespace mesor {

/// Builds a CSV file in UTF-8, a cell at a time.
class CsvWriter {
public:
    /// Text that a spreadsheet would run as a formula gets an apostrophe in front, which our reader takes off again.
    CsvWriter& text(std::string_view cell);
    /// Writes as many digits as it takes to read the same number back. An absent value is an empty cell.
    CsvWriter& number(std::optional<double> cell);
    void endRow();
    [[nodiscard]] const QByteArray& bytes() const { return m_bytes; }

private:
    void separate();

    QByteArray m_bytes;
    bool m_rowStarted = false;
};

/// A study's readings in our own columns, without those outside a chosen span. It has the values in use, the
/// exclusions, and the periods unless they are the default ones, so that importing it gives the same readings again.
QByteArray writeReadingsCsv(const Case& subject);

} // namespace mesor
