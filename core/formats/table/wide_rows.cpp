#include "core/formats/table/wide_rows.h"

#include "core/formats/rows/text.h"
#include "core/formats/table/columns.h"
#include "core/formats/table/reading_headings.h"
#include "core/formats/table/sources.h"
#include "core/formats/table/wide_headings.h"
#include "core/formats/table/written_time.h"
#include "core/qt/qt_values.h"

#include <QTime>

#include <algorithm>
#include <set>

namespace mesor::table {
namespace {

/// Gives the titles, then a heading of its own, and then each row once for every reading in it.
class UnfoldedRows : public RowSource {
    Q_DECLARE_TR_FUNCTIONS(UnfoldedRows)

public:
    UnfoldedRows(Layout layout, std::vector<ColumnGroup> groups, GroupTimes times)
        : m_layout(std::move(layout)), m_headings(m_layout.headings()), m_groups(std::move(groups)), m_times(times) {
        std::set<std::size_t> grouped;
        for (const ColumnGroup& group : m_groups)
            for (const auto& [role, column] : group.columns) {
                m_roles.insert(role);
                grouped.insert(column);
            }
        for (std::size_t column = 0; column < m_headings.size(); ++column)
            if (!grouped.contains(column)) addShared(column);
        if (times == GroupTimes::Unknown || (times == GroupTimes::OneSitting && !m_start && !m_dated))
            refuse(
                tr("Line %1: a row holds several readings, and nothing gives their times. Put the time of day or the minutes since the start in each heading, or give each reading a column for its time.")
                    .arg(m_layout.heading.line));
        const QStringList names = readingVocabulary().roleNames;
        for (const std::size_t role : m_roles) {
            const auto& columns = std::ranges::find_if(m_groups, [&](const ColumnGroup& group) {
                                      return group.columns.contains(role);
                                  })->columns;
            const bool inKPa = parseHeading(m_headings[columns.at(role)]).unit == Unit::KPa;
            m_ownHeadings.push_back(names[static_cast<qsizetype>(role)].toStdString() + (inKPa ? " (kPa)" : ""));
        }
        if (timeIsInLabels()) m_ownHeadings.emplace_back("time");
        if (startIsUnknown()) m_ownHeadings.emplace_back("start_unknown");
        if (rowsAreStudies()) m_ownHeadings.emplace_back("visit");
        m_layout.source->rewind();
    }

    [[nodiscard]] bool startIsUnknown() const { return timeIsInLabels() && m_times != GroupTimes::Clock && !m_start; }

    bool next(Row& row) override {
        while (m_nextGroup == 0 || m_nextGroup == m_groups.size() || !skipEmptyGroups()) {
            if (!m_layout.source->next(m_row)) return false;
            if (m_row.line <= m_layout.heading.line) {
                row = m_row.line < m_layout.heading.line
                          ? m_row
                          : Row{m_row.line, {m_ownHeadings.begin(), m_ownHeadings.end()}};
                return true;
            }
            checkWidth();
            m_nextGroup = 0;
            if (skipEmptyGroups()) break;
        }
        unfold(m_groups[m_nextGroup++], row);
        return true;
    }

    void rewind() override {
        m_layout.source->rewind();
        m_nextGroup = 0;
        m_visits.clear();
    }
    [[nodiscard]] bool isSheet() const override { return true; }
    [[nodiscard]] bool countsFrom1904() const override { return m_layout.source->countsFrom1904(); }

private:
    [[nodiscard]] bool timeIsInLabels() const {
        return m_times != GroupTimes::InOwnColumns && m_times != GroupTimes::OneSitting;
    }
    // A few readings in a row are a day of a diary. More are a whole recording.
    [[nodiscard]] bool rowsAreStudies() const {
        constexpr std::size_t leastInARecording = 12;
        return m_groups.size() >= leastInARecording && !m_hasVisits;
    }

    void addShared(std::size_t column) {
        static const Vocabulary vocabulary = readingVocabulary();
        const std::optional<Match> match = vocabulary.match(parseHeading(m_headings[column]));
        const std::size_t role = match ? match->role : ReadingRole::Count;
        std::string heading = m_headings[column];
        if (role == ReadingRole::Time || role == ReadingRole::DateAndTime) {
            m_start = column;
            if (timeIsInLabels() && role == ReadingRole::Time) return;
            if (timeIsInLabels()) heading = "date";
        }
        // A figure of the whole row, such as an office pressure, is none of its readings.
        if (m_roles.contains(role)) heading += " of the row";
        m_dated = m_dated || role == ReadingRole::Date;
        m_hasVisits = m_hasVisits || role == ReadingRole::Visit;
        if (role == ReadingRole::Id || role == ReadingRole::Study) m_name = column;
        // A row stands for a person here, so a bare ID cannot be the number of a reading.
        m_ownHeadings.push_back(folded(heading) == "id" && m_groups.size() > 6 ? "patient" : heading);
        m_shared.push_back(column);
    }

    void checkWidth() const {
        if (m_layout.source->isSheet()) return;
        const bool tooLong = std::any_of(
            m_row.cells.begin() + static_cast<std::ptrdiff_t>(std::min(m_row.cells.size(), m_headings.size())),
            m_row.cells.end(), [](std::string_view cell) { return !cell.empty(); });
        if (tooLong || m_row.unclosedQuote || (!m_row.ended && m_row.cells.size() < m_headings.size()))
            refuse(tr("Line %1: the row is cut off, or its cells do not line up with the heading.").arg(m_row.line));
    }

    // Returns whether a group is left in the row.
    bool skipEmptyGroups() {
        const auto isEmpty = [&](const ColumnGroup& group) {
            return std::ranges::all_of(group.columns, [&](const auto& each) {
                return each.first < ReadingRole::Systolic || each.first > ReadingRole::BothPressures ||
                       isBlank(m_row[each.second]);
            });
        };
        while (m_nextGroup < m_groups.size() && isEmpty(m_groups[m_nextGroup]))
            ++m_nextGroup;
        return m_nextGroup < m_groups.size();
    }

    [[nodiscard]] std::string clockOf(const ColumnGroup& group) const {
        const std::string& label = group.label;
        if (m_times == GroupTimes::Clock && label.size() <= 2) return label + ":00";
        if (m_times == GroupTimes::Clock)
            return label.find(':') == label.npos ? std::string(label).insert(label.size() - 2, ":") : label;
        const std::optional<WrittenTime> start = parseTime(m_row[m_start]);
        if (m_start && !(start && start->hasTime())) return std::string(m_row[m_start]);
        const int since = m_times == GroupTimes::Minutes
                              ? 60 * std::stoi(label)
                              : 3600 * (std::stoi(label) - std::stoi(m_groups.front().label));
        return QTime(0, 0).addSecs((start ? start->second : 0) + since).toString(Qt::ISODate).toStdString();
    }

    void unfold(const ColumnGroup& group, Row& row) {
        row = {.line = m_row.line};
        for (const std::size_t column : m_shared)
            row.cells.push_back(m_row[column]);
        for (const std::size_t role : m_roles)
            row.cells.push_back(group.columns.contains(role) ? m_row[group.columns.at(role)] : std::string_view());
        if (timeIsInLabels()) row.cells.emplace_back(m_clock = clockOf(group));
        if (startIsUnknown()) row.cells.emplace_back("1");
        if (!rowsAreStudies()) return;
        auto& [line, count] = m_visits[std::string(m_row[m_name])];
        if (std::exchange(line, m_row.line) != m_row.line) ++count;
        row.cells.emplace_back(m_visit = count > 1 || !m_name ? std::to_string(count) : "");
    }

    Layout m_layout;
    std::vector<std::string> m_headings, m_ownHeadings;
    std::vector<ColumnGroup> m_groups;
    GroupTimes m_times;
    std::set<std::size_t> m_roles;
    std::vector<std::size_t> m_shared;
    Column m_start, m_name;
    bool m_dated = false, m_hasVisits = false;
    Row m_row;
    std::size_t m_nextGroup = 0;
    std::string m_clock, m_visit;
    /// For each name, its latest line and how many rows it has had.
    std::map<std::string, std::pair<int, int>> m_visits;
};

// A diary may have Morning and Evening in one row, each over its own Sys and Dia in the next.
void joinTwoHeadingRows(Layout& layout, const Vocabulary& vocabulary) {
    if (!layout.source) return;
    layout.source->rewind();
    Row below;
    while (below.line <= layout.heading.line && layout.source->next(below)) {
    }
    if (below.line != layout.heading.line + 1) return;
    KeptRow joined{below.line, {below.cells.begin(), below.cells.end()}};
    const auto isSystolic = [&](const std::string& cell) {
        return vocabulary.match(parseHeading(cell)).value_or(Match{ReadingRole::Count}).role == ReadingRole::Systolic;
    };
    if (std::ranges::count_if(joined.cells, isSystolic) < 2) return;
    std::string above;
    for (std::size_t i = 0; i < joined.cells.size(); ++i) {
        if (i < layout.heading.cells.size() && !layout.heading.cells[i].empty()) above = layout.heading.cells[i];
        std::string& cell = joined.cells[i];
        cell.insert(0, cell.empty() || above.empty() ? above : above + ' ');
    }
    layout.titles.push_back(std::exchange(layout.heading, joined));
}

} // namespace

std::optional<Table> openWideTable(const QByteArray& bytes, const ReadOptions& options) {
    QStringList warnings;
    Vocabulary vocabulary = readingVocabulary(options.columns);
    Layout layout = findLayout(openSources(bytes, options.codePage, vocabulary, warnings), wideVocabulary());
    joinTwoHeadingRows(layout, vocabulary);
    std::vector<ColumnGroup> groups = columnGroups(layout.headings());
    if (groups.size() < 2) return std::nullopt;
    if (!layout.otherSheets.isEmpty())
        warnings +=
            Table::tr("Only the sheet \"%1\" was read, of %2 with readings. To read another, save it as its own file.")
                .arg(layout.source->sheetName(), QString::number(layout.otherSheets.size() + 1));
    const QString remark = UnfoldedRows::tr("Each row was read as up to %1 readings.").arg(groups.size());
    const GroupTimes times = timesOfGroups(groups);
    if (times == GroupTimes::Hours)
        warnings += UnfoldedRows::tr("The 24 readings in a row are only numbered, and were taken to be an hour apart.");
    auto rows = std::make_unique<UnfoldedRows>(std::move(layout), std::move(groups), times);
    const bool startIsUnknown = rows->startIsUnknown();
    Sources sources;
    sources.push_back(std::move(rows));
    Table table(std::move(sources), std::move(vocabulary), warnings);
    table.remark(remark);
    if (startIsUnknown)
        table.remark(UnfoldedRows::tr(
            "The headings count from a start whose time of day is not given. Shift the study's clock to set it."));
    return table;
}

} // namespace mesor::table
