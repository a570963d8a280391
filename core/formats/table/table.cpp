#include "core/formats/table/table.h"

#include "core/formats/qt_values.h"
#include "core/formats/table/decoding.h"
#include "core/formats/table/delimited_rows.h"
#include "core/formats/table/text.h"

#include <algorithm>

namespace mesor::table {
namespace {

constexpr int mostTitleRows = 500;

std::string_view firstFilled(const Row& row) {
    for (const std::string_view cell : row.cells)
        if (!cell.empty()) return cell;
    return {};
}

bool namesSummary(std::string_view cell) {
    constexpr std::string_view labels =
        "mean means average averages avg median min minimum max maximum sd std stdev stddev standard cv total totals "
        "sum subtotal count n summary overall load dip dipping day daytime night nighttime awake asleep sleep "
        "mittel mittelwert mittelwerte mw durchschnitt standardabweichung summe gesamt anzahl tag nacht "
        "moyenne moyennes mediane ecart somme nombre jour nuit "
        "media promedio mediana minimo maximo desviacion suma resumen noche";
    std::string word;
    for (const char c : folded(cell.substr(0, 200)) + ' ') {
        if (isLetter(c)) {
            word += c;
            continue;
        }
        if (isAmong(word, labels)) return !isBlank(cell);
        word.clear();
    }
    return false;
}

/// `2024-13-45 10:00` is a damaged time, whereas `48 readings` is a note.
bool looksLikeData(std::string_view cell) {
    const std::string text = folded(cell);
    return !text.empty() && isDigit(text.front()) &&
           std::count_if(text.begin(), text.end(), isLetter) <= std::count_if(text.begin(), text.end(), isDigit);
}

} // namespace

Table Table::fromText(const QByteArray& bytes, Vocabulary vocabulary, const QString& codePage) {
    QStringList warnings;
    const QByteArray text = decodeText(bytes, codePage, warnings);
    std::vector<std::unique_ptr<RowSource>> sources;
    for (const char separator : {'\t', ';', ',', '|', ' '})
        sources.push_back(std::make_unique<DelimitedRows>(text, separator));
    Table table(std::move(sources), std::move(vocabulary));
    table.m_warnings += warnings;
    return table;
}

Table::Table(std::vector<std::unique_ptr<RowSource>> sources, Vocabulary vocabulary)
    : m_vocabulary(std::move(vocabulary)) {
    QStringList fewestMissing = missingFrom({});
    int nearestLine = 0;
    bool empty = true;
    for (auto& source : sources) {
        m_titles.clear();
        for (Row row; std::ssize(m_titles) < mostTitleRows && source->next(row);) {
            if (firstFilled(row).empty()) continue;
            empty = false;
            const QStringList missing = missingFrom(row);
            if (missing.isEmpty()) {
                m_source = std::move(source);
                adoptHeading(row);
                adoptUnits();
                return;
            }
            if (missing.size() < fewestMissing.size()) {
                fewestMissing = missing;
                nearestLine = row.line;
            }
            m_titles.emplace_back(row.line, std::vector<std::string>(row.cells.begin(), row.cells.end()));
        }
    }
    if (empty) refuse(tr("The file is empty."));
    const QString names = fewestMissing.join(QStringLiteral(", "));
    if (nearestLine == 0) refuse(tr("No heading row was found. These columns are missing: %1.").arg(names));
    refuse(tr("Line %1: the heading is missing a column for: %2.").arg(nearestLine).arg(names));
}

QStringList Table::missingFrom(const Row& row) const {
    std::vector<bool> found(m_vocabulary.roles);
    for (const std::string_view cell : row.cells)
        if (const auto match = m_vocabulary.match(parseHeading(cell))) found[match->role] = true;
    QStringList missing;
    for (const Vocabulary::Need& need : m_vocabulary.needs)
        if (std::none_of(need.anyOf.begin(), need.anyOf.end(), [&](std::size_t role) { return found[role]; }))
            missing += shown(need.name);
    return missing;
}

void Table::adoptHeading(const Row& row) {
    m_headingLine = row.line;
    m_headings.assign(row.cells.begin(), row.cells.end());
    while (m_headings.back().empty())
        m_headings.pop_back();
    m_columns.resize(m_vocabulary.roles);
    std::vector<int> ranks(m_vocabulary.roles);
    std::vector<Column> rivals(m_vocabulary.roles);
    for (std::size_t i = 0; i < m_headings.size(); ++i) {
        const Heading parsed = heading(i);
        m_units.push_back(parsed.unit);
        const auto match = m_vocabulary.match(parsed);
        if (!match) continue;
        if (!m_columns[match->role] || match->rank < ranks[match->role]) {
            m_columns[match->role] = i;
            ranks[match->role] = match->rank;
            rivals[match->role].reset();
        } else if (match->rank == ranks[match->role]) {
            rivals[match->role] = i;
        }
    }
    for (std::size_t role = 0; role < rivals.size(); ++role) {
        if (!rivals[role]) continue;
        const QString both = tr("Line %1: the columns \"%2\" and \"%3\" stand for the same thing.")
                                 .arg(QString::number(row.line), shown(row[m_columns[role]]), shown(row[rivals[role]]));
        for (const Vocabulary::Need& need : m_vocabulary.needs)
            if (std::count(need.anyOf.begin(), need.anyOf.end(), role) > 0)
                refuse(tr("%1 Remove or rename one.").arg(both));
        warn(tr("%1 The first was read.").arg(both));
    }
}

void Table::adoptUnits() {
    const auto hasDigit = [](std::string_view cell) {
        return std::any_of(cell.begin(), cell.end(), isDigit) && !parseUnit(cell);
    };
    Row row;
    if (next(row) && std::none_of(row.cells.begin(), row.cells.end(), hasDigit)) {
        for (std::size_t i = 0; i < m_units.size(); ++i) {
            const auto unit = parseUnit(row[i]);
            if (!unit) continue;
            m_units[i] = *unit;
            m_headingLine = row.line;
        }
    }
    rewind();
}

std::vector<Row> Table::titles() const {
    std::vector<Row> rows;
    rows.reserve(m_titles.size());
    for (const auto& [line, cells] : m_titles)
        rows.push_back({line, {cells.begin(), cells.end()}});
    return rows;
}

void Table::rewind() {
    m_source->rewind();
}

bool Table::repeatsHeading(const Row& row) const {
    for (std::size_t i = 0; i < m_headings.size(); ++i)
        if (row[i] != m_headings[i]) return false;
    return true;
}

bool Table::next(Row& row) {
    while (m_source->next(row)) {
        if (row.line <= m_headingLine || firstFilled(row).empty() || repeatsHeading(row)) continue;
        if (row.unclosedQuote) refuseCell(row, row.unclosedQuote, tr("the quotation mark is not closed."));
        return true;
    }
    return false;
}

void Table::Doubt::add(const Row& row, std::string_view cell) {
    if (count++ > 0) return;
    line = row.line;
    text = shown(cell);
}

void Table::accept(const Row& row, Column lastNeeded) {
    m_labelAbove = firstFilled(row);
    if (m_summary.count > 0) {
        // Below the data a summary is ordinary. In its midst it could be a damaged row.
        const int count = m_notes.count + m_summary.count;
        if (m_notes.count == 0) m_notes = m_summary;
        m_notes.count = count;
        m_summary = {};
    }
    // An unquoted separator or decimal comma moves every later value into the wrong column.
    for (std::size_t i = m_headings.size(); i < row.cells.size(); ++i)
        if (!row.cells[i].empty()) refuseCell(row, i, tr("the row has more cells than the heading."));
    if (row.cells.size() >= m_headings.size()) return;
    // Some programs leave out empty cells at the end of a row, but then they do so more than once.
    if (!row.has(lastNeeded) || !m_source->keepsEmptyCells() || (!row.ended && m_shortRows.count == 0))
        refuseCell(row, row.cells.size() - 1,
                   tr("the row is cut off before the column \"%1\".").arg(shown(m_headings[row.cells.size()])));
    m_shortRows.add(row, {});
}

bool Table::passOver(const Row& row, Column key, const std::vector<Column>& values) {
    if (missingFrom(row).isEmpty()) {
        for (std::size_t i = 0; i < m_headings.size(); ++i) {
            const Heading first = heading(i), again = parseHeading(row[i]);
            if (again.key != first.key || again.unit != first.unit)
                refuseCell(row, i, tr("a second heading differs from the first. Save each table as its own file."));
        }
        return true;
    }
    const std::string_view label = firstFilled(row);
    if (label.starts_with('#') && !isBlank(label) && !label.ends_with('#') && !label.ends_with('!')) {
        m_notes.add(row, label);
        return true;
    }
    const bool damaged = looksLikeData(row[key]);
    // Where the data itself begins with "Night" or with a patient called Max, that is no label.
    const bool labelled = namesSummary(row[key]) || (namesSummary(label) && !namesSummary(m_labelAbove));
    if (isAmong(folded(label), "24h 24-h") || label == "24 h" || (labelled && (!damaged || parseNumber(row[key])))) {
        m_summary.add(row, label);
        return true;
    }
    for (const auto& [line, title] : m_titles)
        if (std::equal(title.begin(), title.end(), row.cells.begin(), row.cells.end())) return true;
    if (damaged || (!row.ended && row.cells.size() < m_headings.size() && looksLikeData(label))) return false;
    for (const Column column : values)
        if (parseMeasure(row[column]) || looksLikeData(row[column])) return false;
    if (!std::all_of(row.cells.begin(), row.cells.end(), isBlank)) m_notes.add(row, label);
    return true;
}

QString Table::place(const Row& row, Column column) const {
    const std::size_t index = column.value_or(0);
    const bool named = index < m_headings.size() && !m_headings[index].empty();
    const QString name = named ? u'"' + shown(m_headings[index]) + u'"' : QString::number(index + 1);
    return tr("Line %1, column %2, \"%3\"").arg(QString::number(row.line), name, shown(row[index]));
}

Row Table::rowAt(int line) {
    rewind();
    Row row;
    while (row.line < line && m_source->next(row)) {
    }
    return row;
}

void Table::refuseCell(const Row& row, Column column, const QString& cause) const {
    refuse(tr("%1: %2").arg(place(row, column), cause));
}

QStringList Table::warnings() const {
    QStringList all = m_warnings;
    if (m_notes.count > 0)
        all += tr("Rows taken for notes or summaries and passed over: %1. The first is line %2, \"%3\".")
                   .arg(QString::number(m_notes.count), QString::number(m_notes.line), m_notes.text);
    if (m_shortRows.count > 0)
        all += tr("Rows with fewer cells than the heading: %1. The first is line %2. Their last columns were taken "
                  "as empty.")
                   .arg(m_shortRows.count)
                   .arg(m_shortRows.line);
    return all;
}

} // namespace mesor::table
