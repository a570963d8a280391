#include "core/formats/table/table.h"

#include "core/formats/read_options.h"
#include "core/formats/rows/text.h"
#include "core/formats/table/columns.h"
#include "core/formats/table/known_words.h"
#include "core/formats/table/written_time.h"
#include "core/qt/qt_values.h"

#include <algorithm>

namespace mesor::table {
namespace {

std::string_view firstFilled(const Row& row) {
    for (const std::string_view cell : row.cells)
        if (!cell.empty()) return cell;
    return {};
}

std::vector<Row> viewsOf(const std::vector<KeptRow>& kept) {
    std::vector<Row> rows(kept.size());
    std::ranges::transform(kept, rows.begin(), &KeptRow::view);
    return rows;
}

bool namesSummary(std::string_view cell) {
    constexpr std::string_view labels =
        "mean means average averages avg median min minimum max maximum sd std stdev stddev standard cv total totals "
        "sum subtotal count n summary overall load target goal ziel zielwert dip dipping day daytime night nighttime awake asleep sleep "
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
    return isWordFor("cell.average", cell);
}

/// `2024-13-45 10:00` is a damaged time, whereas `48 readings` is a note.
bool looksLikeData(std::string_view cell) {
    const std::string text = folded(cell);
    return !text.empty() && isDigit(text.front()) &&
           std::count_if(text.begin(), text.end(), isLetter) <= std::count_if(text.begin(), text.end(), isDigit);
}

} // namespace

Table::Table(const QByteArray& bytes, Vocabulary vocabulary, const QString& codePage)
    : m_vocabulary(std::move(vocabulary)) {
    open(openSources(bytes, codePage, m_vocabulary, m_warnings));
}

Table::Table(Sources sources, Vocabulary vocabulary, QStringList warnings)
    : m_vocabulary(std::move(vocabulary)), m_warnings(std::move(warnings)) {
    open(std::move(sources));
}

void Table::open(Sources sources) {
    Layout layout = findLayout(std::move(sources), m_vocabulary);
    if (!layout.source)
        refuse(tr("No heading row was found. These columns are missing: %1.")
                   .arg(missingFrom({}, m_vocabulary).join(QStringLiteral(", "))));
    m_headings = layout.headings();
    m_keys = columnKeys(m_headings);
    m_headingLine = layout.heading.line;
    m_titles = std::move(layout.titles);
    m_asides = std::move(layout.asides);
    m_source = std::move(layout.source);
    // The other sheets are not named: the warning stays with the study, and they may be named after other patients.
    m_hasUnreadSheets = !layout.otherSheets.isEmpty();
    if (m_hasUnreadSheets)
        warn(tr("Only the sheet \"%1\" was read, of %2 with readings. To read another, save it as its own file.")
                 .arg(m_source->sheetName(), QString::number(layout.otherSheets.size() + 1)));
    const auto byRole = columnsByRole(m_headings, m_vocabulary);
    adoptColumns(byRole);
    adoptUnits();
    refuseCompetingColumns(byRole);
}

// It takes a column of times, and one or two whose numbers could be pressures.
bool Table::choosingColumnsCouldHelp() {
    constexpr int rowsToTry = 200;
    rewind();
    Row row;
    for (int tried = 0; tried < rowsToTry && next(row); ++tried) {
        int times = 0, numbers = 0;
        for (const std::string_view cell : row.cells) {
            const auto measure = parseMeasure(cell);
            const bool pair =
                !measure && cell.find('/') != cell.npos && parseMeasure(trimmed(cell.substr(0, cell.find('/'))));
            if (parseTime(cell) && !(measure && measure->value < 1))
                ++times;
            else
                numbers += pair ? 2 : measure && measure->value > 2 ? 1 : 0;
        }
        // Under a heading that is known, a time may also be a bare number, such as 709.
        if (numbers >= 2 && (times > 0 || m_firstNeeded)) return true;
    }
    return false;
}

void Table::askForColumns(const QString& message) {
    if (m_vocabulary.roleNames.isEmpty()) refuse(message);
    if (!choosingColumnsCouldHelp())
        throw LacksColumns(message + u' ' + tr("No row has both a time and two numbers that could be pressures."));
    throw Ambiguity(Ambiguity::About::Columns, message);
}

void Table::adoptColumns(const std::vector<std::vector<std::size_t>>& byRole) {
    for (const std::vector<std::size_t>& columns : byRole)
        m_columns.push_back(columns.empty() ? Column() : columns.front());
    const auto findFirstNeeded = [this] {
        m_firstNeeded.reset();
        for (const std::size_t role : m_vocabulary.needs.front().anyOf)
            if (!m_firstNeeded) m_firstNeeded = m_columns[role];
    };
    findFirstNeeded();
    if (m_vocabulary.checkByContent) m_vocabulary.checkByContent(*this);
    findFirstNeeded();
    std::vector<bool> found(m_columns.size());
    for (std::size_t role = 0; role < found.size(); ++role)
        found[role] = m_columns[role].has_value();
    if (const QString missing = m_vocabulary.unmet(found).join(QStringLiteral(", ")); !missing.isEmpty())
        askForColumns(m_headings.back().empty()
                          ? tr("No heading row was found. These columns are missing: %1.").arg(missing)
                          : tr("Line %1: the heading is missing a column for: %2.").arg(m_headingLine).arg(missing));
    for (const auto& [key, role] : m_vocabulary.chosen)
        if (!m_keys.contains(key)) warn(tr("A role was given for the column \"%1\", which the table lacks.").arg(key));
    for (std::size_t i = 0; i < m_headings.size(); ++i)
        m_units.push_back(heading(i).unit);
}

void Table::refuseCompetingColumns(const std::vector<std::vector<std::size_t>>& byRole) {
    std::vector<std::pair<std::size_t, std::size_t>> rivals;
    for (std::size_t role = 0; role < byRole.size(); ++role) {
        const std::vector<std::size_t>& columns = byRole[role];
        const bool needed = std::ranges::any_of(
            m_vocabulary.needs, [&](const Vocabulary::Need& need) { return std::ranges::count(need.anyOf, role) > 0; });
        if (columns.empty() || m_columns[role] != columns.front() ||
            std::ranges::count(m_vocabulary.lenient, role) > 0 ||
            (!needed && rankOf(columns.front()).value_or(0) % 10 >= leastRankToCheck))
            continue;
        for (std::size_t i = 1; i < columns.size(); ++i)
            rivals.emplace_back(columns.front(), columns[i]);
    }
    for (Row row; !rivals.empty() && next(row);) {
        for (const auto& [first, second] : rivals) {
            if (row[first] == row[second]) continue;
            askForColumns(tr("Line %1: the columns \"%2\" and \"%3\" stand for the same thing, but differ.")
                              .arg(QString::number(row.line), key(first), key(second)));
        }
    }
    rewind();
}

void Table::adoptUnits() {
    const auto hasDigit = [](std::string_view cell) {
        return std::any_of(cell.begin(), cell.end(), isDigit) && !parseUnit(cell);
    };
    rewind();
    Row row;
    if (next(row) && std::none_of(row.cells.begin(), row.cells.end(), hasDigit)) {
        for (std::size_t i = 0; i < m_units.size(); ++i) {
            const auto unit = parseUnit(row[i]);
            if (!unit) continue;
            m_units[i] = *unit;
            m_headingLine = row.line;
        }
        if (m_headingLine == row.line) m_unitRow.assign(row.cells.begin(), row.cells.end());
    }
    rewind();
}

std::vector<Row> Table::titles() const {
    return viewsOf(m_titles);
}

std::vector<Row> Table::notes() const {
    return viewsOf(m_noteRows);
}

std::vector<Row> Table::rowsOfOtherSheets() const {
    return viewsOf(m_asides);
}

void Table::addNote(const Row& row, std::string_view label) {
    constexpr std::size_t mostKept = 500;
    m_notes.add(row, label);
    if (!holdsWordFor("cell.page", parseHeading(label).key) && !parseTime(label)) m_lineOfNoteAbove = row.line;
    if (m_noteRows.size() < mostKept) m_noteRows.push_back({row.line, {row.cells.begin(), row.cells.end()}});
}

std::optional<std::size_t> Table::roleOf(std::size_t column) const {
    const auto found = std::ranges::find(m_columns, Column(column));
    return found == m_columns.end() ? std::nullopt : std::optional<std::size_t>(found - m_columns.begin());
}

std::optional<int> Table::rankOf(std::size_t column) const {
    if (m_vocabulary.chosen.contains(key(column))) return chosenRank;
    const std::optional<Match> match = m_vocabulary.match(heading(column));
    return match ? std::optional(match->rank) : std::nullopt;
}

bool Table::beginsAnotherTable(const Row& row) const {
    const std::string_view cell = row[m_firstNeeded];
    if (cell.empty() || std::ranges::any_of(cell, isDigit) || m_vocabulary.roleNames.isEmpty()) return false;
    const auto filled = std::ranges::count_if(row.cells, [](std::string_view each) { return !each.empty(); });
    const QStringList missing = missingFrom(row, m_vocabulary);
    return filled >= 2 && !missing.isEmpty() && !missing.contains(shown(m_vocabulary.needs.front().name)) &&
           std::ranges::none_of(row.cells, [](std::string_view each) {
               return parseMeasure(each) || parseTime(each) || parseUnit(each);
           });
}

// One program leaves out the mark that closes an empty note at the end of its file. In a column of numbers the same
// would be a file that was cut off.
void Table::closeLastQuotation(Row& row) const {
    const std::size_t last = row.cells.size() - 1;
    const std::optional<std::size_t> role = roleOf(last);
    if (row.unclosedQuote != last || m_source->hasMoreRows() || last + 1 != m_headings.size() ||
        row.cells[last] != "\"" || m_vocabulary.roleNames.isEmpty() ||
        (role && std::ranges::count(m_vocabulary.lenient, *role) == 0))
        refuseCell(row, row.unclosedQuote, tr("the quotation mark is not closed."));
    row.cells[last] = {};
    row.untrimmed.clear();
}

void Table::rewind() {
    m_inAnotherTable = false;
    m_lineOfNoteAbove = 0;
    m_source->rewind();
}

bool Table::repeatsHeading(const Row& row) const {
    for (std::size_t i = 0; i < m_headings.size(); ++i)
        if (row[i] != m_headings[i]) return false;
    return true;
}

bool Table::next(Row& row) {
    while (m_source->next(row)) {
        if (row.line <= m_headingLine || firstFilled(row).empty()) continue;
        if (m_inAnotherTable) {
            m_inAnotherTable =
                std::ranges::any_of(row[m_firstNeeded], isDigit) || !missingFrom(row, m_vocabulary).isEmpty();
        } else if (beginsAnotherTable(row)) {
            m_inAnotherTable = true;
            if (m_lineOfAnotherTable == 0) m_lineOfAnotherTable = row.line;
        }
        if (m_inAnotherTable) continue;
        if (repeatsHeading(row)) {
            if (m_lineOfAnotherTitle == 0) m_lineOfAnotherTitle = m_lineOfNoteAbove;
            continue;
        }
        if (row.unclosedQuote) closeLastQuotation(row);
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
    m_lineOfNoteAbove = 0;
    if (m_summary.count > 0) {
        // A summary row below the data is ordinary. One with more data after it could be a damaged reading, so it joins
        // the notes that the user is warned of.
        const int count = m_notes.count + m_summary.count;
        if (m_notes.count == 0) m_notes = m_summary;
        m_notes.count = count;
        m_summary = {};
    }
    if (m_source->isSheet()) return;
    // An unquoted separator or decimal comma moves every later value into the wrong column.
    for (std::size_t i = m_headings.size(); i < row.cells.size(); ++i)
        if (!row.cells[i].empty()) refuseCell(row, i, tr("the row has more cells than the heading."));
    if (row.cells.size() >= m_headings.size()) return;
    // Some programs leave out empty cells at the end of a row, but then they do so more than once.
    if (!row.has(lastNeeded) || !m_source->keepsEmptyCells() || (!row.ended && m_shortRows.count == 0))
        refuseCell(row, row.cells.size() - 1,
                   tr("the row is cut off before the column \"%1\".").arg(shown(key(row.cells.size()).toStdString())));
    m_shortRows.add(row, {});
}

bool Table::passOver(const Row& row, Column key, const std::vector<Column>& values) {
    if (missingFrom(row, m_vocabulary).isEmpty()) {
        for (std::size_t i = 0; i < m_headings.size(); ++i) {
            const Heading first = heading(i), again = parseHeading(row[i]);
            if (again.key != first.key || again.unit != first.unit)
                refuseCell(row, i, tr("a second heading differs from the first. Save each table as its own file."));
        }
        return true;
    }
    const std::string_view label = firstFilled(row);
    if (label.starts_with('#') && !isBlank(label) && !label.ends_with('#') && !label.ends_with('!')) {
        addNote(row, label);
        return true;
    }
    const bool damaged = looksLikeData(row[key]);
    // A first cell such as "Night" or "Max" marks a summary only if the last row of data did not begin with such a word
    // too. It could be a period, or a patient called Max.
    const auto saysAverage = [](std::string_view cell) { return isWordFor("cell.average", cell); };
    const bool labelled = namesSummary(row[key]) || (row[key].empty() && std::ranges::any_of(row.cells, saysAverage)) ||
                          (namesSummary(label) && !namesSummary(m_labelAbove));
    if (isAmong(folded(label), "24h 24-h") || label == "24 h" || (labelled && (!damaged || parseNumber(row[key])))) {
        m_summary.add(row, label);
        return true;
    }
    for (const auto& [line, title] : m_titles)
        if (std::equal(title.begin(), title.end(), row.cells.begin(), row.cells.end())) return true;
    if (damaged || (!row.ended && row.cells.size() < m_headings.size() && looksLikeData(label))) return false;
    for (const Column column : values)
        if (parseMeasure(row[column]) || looksLikeData(row[column])) return false;
    if (!std::all_of(row.cells.begin(), row.cells.end(), isBlank)) addNote(row, label);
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

QStringList Table::remarks() const {
    if (m_lineOfAnotherTable == 0) return m_remarks;
    return m_remarks +
           QStringList{
               tr("A table without pressures begins at line %1, and was passed over.").arg(m_lineOfAnotherTable)};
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
