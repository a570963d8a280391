#include "core/formats/rows/delimited_rows.h"

#include "core/formats/input_limits.h"
#include "core/formats/rows/text.h"
#include "core/qt/qt_values.h"

#include <algorithm>

namespace mesor::table {
namespace {

/// Doubled quotation marks become single.
std::string unescaped(std::string_view quoted) {
    std::string text;
    for (std::size_t i = 0; i < quoted.size(); ++i) {
        text += quoted[i];
        if (quoted[i] == '"') ++i;
    }
    return text;
}

int lineEndsIn(std::string_view text) {
    int count = 0;
    for (std::size_t i = 0; i < text.size(); ++i)
        if (text[i] == '\n' || (text[i] == '\r' && text.substr(i, 2) != "\r\n")) ++count;
    return count;
}

/// True for printable ASCII other than a space. A cell that begins and ends with such characters needs no trimming.
bool isPlain(char c) {
    return c > ' ' && c < '\x7F';
}

} // namespace

DelimitedRows::DelimitedRows(QByteArray text, char separator)
    : m_bytes(std::move(text)), m_text(m_bytes.constData(), m_bytes.size()), m_separator(separator) {
    if (m_text.starts_with("\uFEFF")) m_text.remove_prefix(3);
    for (const char end : {separator, '\n', '\r'})
        m_endsCell[static_cast<unsigned char>(end)] = true;
}

void DelimitedRows::rewind() {
    m_at = 0;
    m_line = 1;
}

bool DelimitedRows::next(Row& row) {
    if (m_at >= m_text.size()) return false;
    if (!m_unescaped.empty()) m_unescaped.clear();
    row.line = m_line;
    row.cells.clear();
    row.untrimmed.clear();
    row.unclosedQuote.reset();
    for (;;) {
        m_at = afterPadding(m_at);
        const bool quoted = m_at < m_text.size() && m_text[m_at] == '"';
        const std::string_view written = quoted ? quotedCell(row) : plainCell();
        std::string_view cell = written;
        if (!cell.empty() && !(isPlain(cell.front()) && isPlain(cell.back()))) {
            cell = trimmed(written);
            if (cell.size() < written.size() && (quoted || written.back() != ' '))
                row.untrimmed.emplace_back(row.cells.size(), written);
        }
        if (std::ssize(row.cells) == mostColumns)
            refuse(tr("Line %1 has more than the limit of %2 columns.").arg(row.line).arg(mostColumns));
        row.cells.emplace_back(cell.data(), cell.size());
        row.ended = m_at < m_text.size();
        if (!row.ended) return true;
        const char end = m_text[m_at++];
        if (end == m_separator) continue;
        if (end == '\r' && m_at < m_text.size() && m_text[m_at] == '\n') ++m_at;
        ++m_line;
        if (!keepsEmptyCells() && cell.empty() && !quoted) row.cells.pop_back();
        return true;
    }
}

bool DelimitedRows::endsCell(std::size_t at) const {
    return at >= m_text.size() || m_text[at] == m_separator || m_text[at] == '\n' || m_text[at] == '\r';
}

void DelimitedRows::refuseLongCell() const {
    refuse(tr("Line %1 has a cell longer than the limit of %2 bytes, or more than the limit of %3 columns.")
               .arg(m_line)
               .arg(mostCellBytes)
               .arg(mostColumns));
}

std::size_t DelimitedRows::afterPadding(std::size_t at) const {
    const std::size_t start = at;
    while (at < m_text.size() && m_text[at] == ' ')
        if (++at - start > mostCellBytes) refuseLongCell();
    return at;
}

std::string_view DelimitedRows::plainCell() {
    const char* start = m_text.data() + m_at;
    const std::size_t most = std::min<std::size_t>(m_text.size() - m_at, mostCellBytes + 1);
    std::size_t length = 0;
    while (length < most && !m_endsCell[static_cast<unsigned char>(start[length])])
        ++length;
    if (length > mostCellBytes) refuseLongCell();
    m_at += length;
    return {start, length};
}

/// Whether a quoted cell seems to have swallowed rows of data, as happens when two stray quotation marks on different
/// lines pair up. A line inside it is taken for a row if it has two numbers and reaches at least as far as the column
/// in which the quotation began.
bool DelimitedRows::holdsRows(std::string_view quoted, std::size_t column) const {
    if (!keepsEmptyCells()) return false;
    std::size_t numbers = 0, separators = 0;
    for (std::size_t i = quoted.find_first_of("\r\n"); i < quoted.size(); ++i) {
        if (quoted[i] == '\n' || quoted[i] == '\r') numbers = separators = 0;
        if (quoted[i] != m_separator) continue;
        if (i + 1 < quoted.size() && isDigit(quoted[i + 1])) ++numbers;
        if (++separators >= column && numbers >= 2) return true;
    }
    return false;
}

std::string_view DelimitedRows::quotedCell(Row& row) {
    const std::string_view reach = m_text.substr(0, m_at + mostCellBytes + 2);
    std::size_t close = reach.find('"', m_at + 1);
    while (close != reach.npos && m_text.substr(close, 2) == "\"\"")
        close = reach.find('"', close + 2);
    if (close != reach.npos) {
        std::string_view inside = m_text.substr(m_at + 1, close - m_at - 1);
        if (inside.find('"') != inside.npos) inside = m_unescaped.emplace_back(unescaped(inside));
        const int lineEnds = lineEndsIn(inside);
        const std::size_t end = endsCell(close + 1) ? close + 1 : afterPadding(close + 1);
        if (endsCell(end) && (lineEnds == 0 || !holdsRows(inside, row.cells.size()))) {
            m_at = end;
            m_line += lineEnds;
            return inside;
        }
        // Text that merely begins with a quotation, such as: "dizzy" she said
        if (lineEnds == 0) return plainCell();
    }
    if (!row.unclosedQuote) row.unclosedQuote = row.cells.size();
    return plainCell();
}

} // namespace mesor::table
