#pragma once

// This folder turns text into rows of cells, without knowing what the cells mean. decoding.h converts a file to UTF-8,
// delimited_rows.h splits it at a separator, and text.h has the small operations that readers apply to a cell.
//
// This file declares the Row, and the RowSource that gives one row after another. A workbook's sheet is a RowSource
// too, so core/formats/table reads text and spreadsheets with the same code.

#include <QString>

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

namespace mesor::table {

/// A cell's position in its row, or nothing for a column that the table lacks.
using Column = std::optional<std::size_t>;

/// One row. Its cells are trimmed UTF-8, and last only until the source gives the next row.
struct Row {
    int line = 0; ///< Where it starts, counted from 1.
    std::vector<std::string_view> cells;
    Column unclosedQuote; ///< The cell whose quotation mark is never closed.
    bool ended = true;    ///< False when the file stops without ending the row, as a cut-off file does.
    /// The position and untrimmed text of each cell whose outer spaces seem deliberate, such as a quoted one.
    std::vector<std::pair<std::size_t, std::string_view>> untrimmed;

    [[nodiscard]] bool has(Column column) const { return column && *column < cells.size(); }
    [[nodiscard]] std::string_view operator[](Column column) const {
        return has(column) ? cells[*column] : std::string_view{};
    }
    [[nodiscard]] std::string_view asWritten(Column column) const {
        for (const auto& [index, cell] : untrimmed)
            if (index == column) return cell;
        return (*this)[column];
    }
};

/// Where rows come from. They are streamed, so a table costs no memory for its length.
class RowSource {
public:
    virtual ~RowSource() = default;

    /// Fills `row`, reusing its storage. False after the last row.
    virtual bool next(Row& row) = 0;
    virtual void rewind() = 0;
    /// Whether text follows the present row.
    [[nodiscard]] virtual bool hasMoreRows() const { return true; }

    /// False where an empty cell leaves no trace, so that the cells of a short row cannot be told apart.
    [[nodiscard]] virtual bool keepsEmptyCells() const { return true; }
    /// In a sheet every cell has its own address, so no row is cut off or shifted.
    [[nodiscard]] virtual bool isSheet() const { return false; }
    [[nodiscard]] virtual QString sheetName() const { return {}; }
    /// Whether serial dates count from 1904 instead of 1900.
    [[nodiscard]] virtual bool countsFrom1904() const { return false; }
};

/// The ways to read one file: a text with each usual separator, or a workbook's sheets.
using Sources = std::vector<std::unique_ptr<RowSource>>;

} // namespace mesor::table
