#pragma once

#include "core/formats/rows/rows.h"

#include <QByteArray>
#include <QCoreApplication>

#include <array>
#include <deque>
#include <string>

namespace mesor::table {

/// The rows of UTF-8 text with one separator, quoted as in RFC 4180, with any line end.
/// A space as the separator stands for a run of spaces.
class DelimitedRows : public RowSource {
    Q_DECLARE_TR_FUNCTIONS(DelimitedRows)

public:
    DelimitedRows(QByteArray text, char separator);

    bool next(Row& row) override;
    void rewind() override;
    [[nodiscard]] bool hasMoreRows() const override { return m_text.find_first_not_of("\r\n", m_at) != m_text.npos; }
    [[nodiscard]] bool keepsEmptyCells() const override { return m_separator != ' '; }

private:
    [[nodiscard]] bool endsCell(std::size_t at) const;
    [[nodiscard]] std::size_t afterPadding(std::size_t at) const;
    [[nodiscard]] bool holdsRows(std::string_view quoted, std::size_t column) const;
    [[noreturn]] void refuseLongCell() const;
    inline std::string_view plainCell();
    std::string_view quotedCell(Row& row);

    QByteArray m_bytes;
    std::string_view m_text;
    char m_separator;
    std::array<bool, 256> m_endsCell{};
    std::size_t m_at = 0;
    int m_line = 1;
    /// The present row's cells that differ from their text in the file. A deque keeps the views of them valid.
    std::deque<std::string> m_unescaped;
};

} // namespace mesor::table
