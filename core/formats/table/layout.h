#pragma once

#include "core/formats/table/headings.h"
#include "core/formats/table/sources.h"

namespace mesor::table {

/// A copy of a row. Unlike a Row, it stays valid after the source has moved on.
struct KeptRow {
    int line = 0;
    std::vector<std::string> cells;

    [[nodiscard]] Row view() const { return {line, {cells.begin(), cells.end()}}; }
};

/// Where in a file its table is.
struct Layout {
    std::unique_ptr<RowSource> source; ///< Null when nothing looks like a table.
    std::vector<KeptRow> titles;
    /// A table without a heading row gets one of empty cells, numbered as the line before its first row.
    KeptRow heading;
    QStringList otherSheets;     ///< The workbook's other sheets that also hold such a table.
    std::vector<KeptRow> asides; ///< The rows of a workbook's short sheets without such a table.

    /// The heading's cells, without any empty ones at the end.
    [[nodiscard]] std::vector<std::string> headings() const;
};

/// The names of the needed columns that this row would lack as a heading.
QStringList missingFrom(const Row& row, const Vocabulary& vocabulary);

/// Takes the first row that meets the vocabulary's needs. Failing that, it goes by where the numbers begin.
/// Refuses an empty file.
Layout findLayout(Sources sources, const Vocabulary& vocabulary);

} // namespace mesor::table
