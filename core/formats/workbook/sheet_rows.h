#pragma once

#include "core/formats/rows/rows.h"
#include "core/formats/workbook/number_formats.h"

namespace mesor::workbook {

/// What a workbook's sheets share.
struct Book {
    Package package;
    std::vector<NumberFormat> formats;
    std::string strings; ///< The shared strings, end to end.
    std::vector<std::uint32_t> stringStarts{0};
    bool from1904 = false;
};

/// The rows of one sheet. XML is slow and a table is read several times, so each row is kept once it has been parsed.
class SheetRows : public table::RowSource {
    Q_DECLARE_TR_FUNCTIONS(SheetRows)

public:
    SheetRows(std::shared_ptr<Book> book, QString name, QString partName, qint64 mostLines);

    bool next(table::Row& row) override;
    void rewind() override { m_nextRow = 0; }
    [[nodiscard]] bool isSheet() const override { return true; }
    [[nodiscard]] QString sheetName() const override { return m_name; }
    [[nodiscard]] bool countsFrom1904() const override { return m_book->from1904; }

private:
    struct Cell {
        std::uint32_t column;
        std::uint32_t start; ///< In m_text.
        std::uint32_t size;
    };
    struct Line {
        int number;
        std::uint32_t endCell;
    };

    bool parseRow();
    void parseCells();
    std::string cellText();

    std::shared_ptr<Book> m_book;
    QString m_name;
    QString m_partName;
    qint64 m_mostLines;
    std::unique_ptr<Part> m_part;
    std::string m_text;
    std::vector<Cell> m_cells;
    std::vector<Line> m_lines;
    qint64 m_lastLine = 0;
    qint64 m_spannedCells = 0;
    std::size_t m_nextRow = 0;
};

} // namespace mesor::workbook
