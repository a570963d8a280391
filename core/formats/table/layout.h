#pragma once

#include "core/formats/table/headings.h"
#include "core/formats/table/sources.h"

namespace mesor::table {

/// A row that outlasts its source's next one.
struct KeptRow {
    int line = 0;
    std::vector<std::string> cells;

    [[nodiscard]] Row view() const { return {line, {cells.begin(), cells.end()}}; }
};

/// Where in a file its table is.
struct Layout {
    std::unique_ptr<RowSource> source; ///< Null when nothing looks like a table.
    std::vector<KeptRow> titles;
    /// For a table without a heading row, empty cells on the line before its first row.
    KeptRow heading;
    QStringList otherSheets; ///< Those that have such a table too.

    /// Without the empty cells after the last.
    [[nodiscard]] std::vector<std::string> headings() const;
};

/// The needs that these headings leave open.
QStringList missingFrom(const Row& row, const Vocabulary& vocabulary);

/// Takes the first row that meets the vocabulary's needs. Failing that, it goes by where the numbers begin.
/// Refuses an empty file.
Layout findLayout(Sources sources, const Vocabulary& vocabulary);

} // namespace mesor::table
