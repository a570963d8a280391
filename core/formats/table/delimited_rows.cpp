#include "core/formats/table/delimited_rows.h"

#include "core/formats/table/text.h"

#include <algorithm>

namespace mesor::table {
namespace {

/// More than any spreadsheet has. What lies beyond stays in the last cell, so that one long line costs no memory.
constexpr std::size_t mostCells = 20000;

/// Doubled quotation marks become single, and every line end becomes LF.
std::string unescaped(std::string_view quoted) {
    std::string text;
    for (std::size_t i = 0; i < quoted.size(); ++i) {
        text += quoted[i] == '\r' ? '\n' : quoted[i];
        if (quoted[i] == '"' || quoted.substr(i, 2) == "\r\n") ++i;
    }
    return text;
}

} // namespace

DelimitedRows::DelimitedRows(QByteArray text, char separator)
    : m_bytes(std::move(text)), m_text(m_bytes.constData(), m_bytes.size()), m_separator(separator) {
    if (m_text.starts_with("\uFEFF")) m_text.remove_prefix(3);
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
    row.unclosedQuote.reset();
    for (;;) {
        m_at = afterPadding(m_at);
        const bool quoted = m_at < m_text.size() && m_text[m_at] == '"';
        const std::string_view cell = trimmed(quoted ? quotedCell(row) : plainCell());
        if (row.cells.size() < mostCells)
            row.cells.push_back(cell);
        else if (!cell.empty())
            row.cells.back() = cell;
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

std::size_t DelimitedRows::afterPadding(std::size_t at) const {
    while (at < m_text.size() && m_text[at] == ' ')
        ++at;
    return at;
}

std::string_view DelimitedRows::plainCell() {
    const std::size_t start = m_at;
    std::size_t end = start;
    while (!endsCell(end))
        ++end;
    m_at = end;
    return m_text.substr(start, end - start);
}

/// Two stray quotation marks on different lines would pair up and hide the rows between them inside one cell.
bool DelimitedRows::holdsRows(std::string_view quoted) const {
    if (!keepsEmptyCells()) return false;
    int numbers = 0;
    for (std::size_t i = quoted.find('\n'); i < quoted.size() - 1; ++i) {
        if (quoted[i] == '\n') numbers = 0;
        if (quoted[i] == m_separator && isDigit(quoted[i + 1]) && ++numbers == 2) return true;
    }
    return false;
}

std::string_view DelimitedRows::quotedCell(Row& row) {
    std::size_t close = m_text.find('"', m_at + 1);
    while (close != m_text.npos && m_text.substr(close, 2) == "\"\"")
        close = m_text.find('"', close + 2);
    if (close != m_text.npos) {
        std::string_view inside = m_text.substr(m_at + 1, close - m_at - 1);
        if (std::any_of(inside.begin(), inside.end(), [](char c) { return c == '"' || c == '\r'; }))
            inside = m_unescaped.emplace_back(unescaped(inside));
        const auto lineEnds = static_cast<int>(std::count(inside.begin(), inside.end(), '\n'));
        const std::size_t end = endsCell(close + 1) ? close + 1 : afterPadding(close + 1);
        if (endsCell(end) && (lineEnds == 0 || !holdsRows(inside))) {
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
