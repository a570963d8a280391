#include "core/formats/workbook/sheet_rows.h"

#include "core/formats/input_limits.h"
#include "core/formats/rows/text.h"
#include "core/qt/qt_values.h"

namespace mesor::workbook {
namespace {

/// `AB7` is in column 27, counted from 0.
qint64 columnOf(const QString& reference) {
    qint64 number = 0;
    for (const QChar c : reference) {
        const char16_t letter = c.toUpper().unicode();
        if (letter < u'A' || letter > u'Z' || number > mostColumns) break;
        number = number * 26 + (letter - u'A' + 1);
    }
    return number - 1;
}

} // namespace

SheetRows::SheetRows(std::shared_ptr<Book> book, QString name, QString partName, qint64 mostLines)
    : m_book(std::move(book)), m_name(std::move(name)), m_partName(std::move(partName)), m_mostLines(mostLines) {}

bool SheetRows::next(table::Row& row) {
    if (m_nextRow == m_lines.size() && !parseRow()) return false;
    const std::size_t first = m_nextRow == 0 ? 0 : m_lines[m_nextRow - 1].endCell;
    const Line line = m_lines[m_nextRow++];
    row.line = line.number;
    row.ended = true;
    row.unclosedQuote.reset();
    row.untrimmed.clear();
    row.cells.assign(m_cells[line.endCell - 1].column + 1, {});
    for (std::size_t i = first; i < line.endCell; ++i) {
        const Cell& cell = m_cells[i];
        const std::string_view written = std::string_view(m_text).substr(cell.start, cell.size);
        row.cells[cell.column] = table::trimmed(written);
        if (row.cells[cell.column].size() < written.size()) row.untrimmed.emplace_back(cell.column, written);
    }
    return true;
}

/// Keeps the next row that has something in it.
bool SheetRows::parseRow() {
    if (!m_part) m_part = std::make_unique<Part>(m_book->package, m_partName);
    while (m_part->nextElement()) {
        if (!m_part->is(u"row") || m_part->depth() != 3) continue;
        const QString given = m_part->attribute(u"r");
        const qint64 line = given.isEmpty() ? m_lastLine + 1 : given.toLongLong();
        if (line <= std::exchange(m_lastLine, line)) m_part->refuseDamage();
        const std::size_t cellsBefore = m_cells.size();
        parseCells();
        // Formatting alone can reach the last row that a spreadsheet has.
        const bool empty = m_cells.size() == cellsBefore;
        if (const qint64 most = empty ? mostSheetRows : std::min(mostSheetRows, m_mostLines); line > most)
            refuse(tr("The sheet \"%1\" has more than the limit of %2 rows.").arg(m_name, QString::number(most)));
        if (empty) continue;
        m_spannedCells += m_cells.back().column + 1;
        if (m_spannedCells > mostSheetCells)
            refuse(tr("The sheet \"%1\" has more than the limit of %2 cells.")
                       .arg(m_name, QString::number(mostSheetCells)));
        m_lines.push_back({static_cast<int>(line), static_cast<std::uint32_t>(m_cells.size())});
        return true;
    }
    return false;
}

void SheetRows::parseCells() {
    qint64 last = -1;
    for (const int depth = m_part->depth(); m_part->nextWithin(depth);) {
        if (!m_part->is(u"c")) continue;
        const QString reference = m_part->attribute(u"r");
        const qint64 column = reference.isEmpty() ? last + 1 : columnOf(reference);
        if (column <= last) m_part->refuseDamage();
        last = column;
        if (column >= mostColumns)
            refuse(tr("Line %1 has more than the limit of %2 columns.").arg(m_lastLine).arg(mostColumns));
        const std::string text = cellText();
        if (text.empty()) continue;
        m_book->package.spendText(std::ssize(text));
        m_cells.push_back({static_cast<std::uint32_t>(column), static_cast<std::uint32_t>(m_text.size()),
                           static_cast<std::uint32_t>(text.size())});
        m_text += text;
    }
}

std::string SheetRows::cellText() {
    const QString type = m_part->attribute(u"t");
    const std::size_t style = m_part->attribute(u"s").toUInt();
    QString value;
    std::optional<QString> formula;
    for (const int depth = m_part->depth(); m_part->nextWithin(depth);) {
        if (m_part->is(u"v"))
            value = m_part->text();
        else if (m_part->is(u"is"))
            value = m_part->richText();
        else if (m_part->is(u"f"))
            formula = m_part->text();
    }
    // A formula that was never calculated must not pass for an empty cell, which would be a failed reading.
    if (value.isEmpty()) return formula && type != u"str" ? '=' + formula->toStdString() : std::string();
    if (type == u"s") {
        bool isNumber = false;
        const std::size_t index = value.toUInt(&isNumber);
        const std::vector<std::uint32_t>& starts = m_book->stringStarts;
        if (!isNumber || index + 1 >= starts.size()) m_part->refuseDamage();
        return m_book->strings.substr(starts[index], starts[index + 1] - starts[index]);
    }
    if (type == u"b") return value == u"1" || value == u"true" ? "TRUE" : "FALSE";
    if (!type.isEmpty() && type != u"n") return value.toStdString();
    const NumberFormat format = style < m_book->formats.size() ? m_book->formats[style] : NumberFormat::Plain;
    return numberText(value, format, m_book->from1904).toStdString();
}

} // namespace mesor::workbook
