#include "core/formats/table/unknown_columns.h"

#include "core/formats/rows/text.h"
#include "core/formats/table/column_profile.h"
#include "core/formats/table/known_words.h"
#include "core/formats/table/reading_headings.h"

#include <algorithm>
#include <map>

namespace mesor::table {
namespace {

constexpr std::size_t mostColumnsJudged = 40, mostKindsOfMark = 8;
constexpr std::int64_t anHour = 3600;

class Judge {
    Q_DECLARE_TR_FUNCTIONS(Judge)

public:
    Judge(Table& table, const TableProfile& profile, const ColumnProfile& column, UnknownColumns& result)
        : m_table(table), m_profile(profile), m_rows(profile.rows), m_column(column), m_groups(column.groups),
          m_result(result), m_key(table.heading(column.column).key) {}

    void run() {
        if (m_table.roleOf(m_column.column)) {
            // Names and birth dates that change tell the patients apart, where nothing else does.
            if (!m_table.column(Role::Study) && groupsOf(3) && variesWithinAStudy())
                m_table.assign(Role::Study, m_column.column);
            return;
        }
        if (m_groups.size() < 2) return;
        if (m_groups.size() <= mostKindsOfMark && (marksAverages() || marksSleep() || marksBadRows())) return;
        if (!splitsIntoPeople() && m_groups.size() <= mostKindsOfMark) mayMarkRows();
    }

private:
    bool use(std::size_t role, const QString& meaning) {
        m_table.assign(role, m_column.column);
        m_table.remark(meaning.arg(m_table.key(m_column.column)));
        return true;
    }

    bool ask(const QString& question, std::optional<std::string> unmarked = std::nullopt, bool decisive = false) {
        m_result.unclear.push_back(
            {m_column.column, question.arg(m_table.key(m_column.column)), std::move(unmarked), decisive});
        return true;
    }

    template <class Test>
    [[nodiscard]] bool allValues(Test test) const {
        return std::ranges::all_of(m_groups,
                                   [&](const ValueGroup& group) { return group.value.empty() || test(group.value); });
    }

    [[nodiscard]] bool someValueIs(std::string_view section) const {
        return std::ranges::any_of(m_groups, [&](const ValueGroup& group) { return isWordFor(section, group.value); });
    }

    [[nodiscard]] const ValueGroup& largest() const {
        return *std::ranges::max_element(m_groups, {}, &ValueGroup::rows);
    }

    // Whether the row has the mean of the two or three rows on one side of it, which lie within ten minutes.
    [[nodiscard]] bool isMeanOfNeighbours(std::ptrdiff_t at) const {
        for (const std::ptrdiff_t direction : {-1, 1}) {
            Pressure sum{0, 0};
            for (std::ptrdiff_t count = 1, i = at + direction; count <= 3 && i >= 0 && i < std::ssize(m_rows);
                 ++count, i += direction) {
                if (!m_rows[i].pressure || m_column.groupOfRow[i] == m_column.groupOfRow[at] ||
                    std::abs(m_rows[i].time - m_rows[at].time) > 600)
                    break;
                sum = {sum.systolic + m_rows[i].pressure->systolic, sum.diastolic + m_rows[i].pressure->diastolic};
                const auto isMean = [&](double Pressure::*part) {
                    return std::abs(sum.*part / static_cast<double>(count) - (*m_rows[at].pressure).*part) < 1;
                };
                if (count > 1 && isMean(&Pressure::systolic) && isMean(&Pressure::diastolic)) return true;
            }
        }
        return false;
    }

    // An average is known by its word, or in any language by its arithmetic.
    bool marksAverages() {
        std::vector<int> means(m_groups.size());
        for (std::ptrdiff_t i = 0; i < std::ssize(m_rows); ++i)
            if (m_rows[i].pressure && isMeanOfNeighbours(i)) ++means[m_column.groupOfRow[i]];
        for (std::size_t i = 0; i < m_groups.size() && !m_result.averages; ++i) {
            const ValueGroup& group = m_groups[i];
            const bool byArithmetic =
                !group.value.empty() && !parseNumber(group.value) && group.rows >= 3 && 10 * means[i] >= 9 * group.rows;
            if (!byArithmetic && !(isWordFor("cell.average", group.value) && means[i] > 0)) continue;
            m_result.averages = {m_column.column, group.value};
            return true;
        }
        return false;
    }

    // Two values, of which one stands in a stretch of rows about once a day.
    [[nodiscard]] const ValueGroup* nightlyGroup() const {
        if (m_groups.size() != 2 || !m_profile.dense) return nullptr;
        const ValueGroup& fewer = &largest() == &m_groups[0] ? m_groups[1] : m_groups[0];
        const auto total = std::ssize(m_rows);
        return 8 * fewer.rows >= total && 20 * fewer.rows <= 9 * total && fewer.rows >= 4 * fewer.runs ? &fewer
                                                                                                       : nullptr;
    }

    bool marksSleep() {
        if (m_table.column(Role::Awake) || m_table.column(Role::Asleep)) return false;
        if (holdsWordFor("heading.date", m_key) && !holdsWordFor("heading.sleep", m_key) &&
            allValues([](std::string_view value) { return isDigit(value.front()) && value != "0"; }))
            return false;
        const QString meaning = tr("The column \"%1\" was taken to mark sleep.");
        const bool hinted = holdsWordFor("heading.sleep", m_key);
        // Letters such as W and S could be anything, unless the heading or their pattern says that they are sleep.
        const bool spelled = allValues([](std::string_view value) { return value.size() > 1; });
        if (allValues([](std::string_view value) { return awakeInWords(value).has_value(); }) &&
            someValueIs("cell.asleep") && (hinted || nightlyGroup() || (spelled && m_profile.dense)))
            return use(Role::Awake, meaning);
        const ValueGroup* night = nightlyGroup();
        if (hinted && night && night->meanSystolic() < largest().meanSystolic() && allValues(parseFlag) &&
            !largest().value.empty() && !night->value.empty())
            return use(parseFlag(night->value) == true ? Role::Asleep : Role::Awake, meaning);
        // Where the readings of the smaller group are no lower, the pattern alone is too little to raise a doubt.
        constexpr double leastFallMmHg = 5;
        if ((hinted && m_profile.dense) || (night && night->meanSystolic() + leastFallMmHg < largest().meanSystolic()))
            return ask(tr("The column \"%1\" may mark sleep, and was not used."));
        return false;
    }

    bool marksBadRows() {
        return !m_table.column(Role::Valid) &&
               allValues([](std::string_view value) { return validInWords(value).has_value(); }) &&
               someValueIs("cell.bad") &&
               use(Role::Valid, tr("The column \"%1\" was taken to mark the readings that do not count."));
    }

    // Nearly every value stands in at least so many rows. Merged cells leave blanks, which prove nothing.
    [[nodiscard]] bool groupsOf(int rows) const {
        const auto large = std::ranges::count_if(
            m_groups, [&](const ValueGroup& group) { return !group.value.empty() && group.rows >= rows; });
        return large >= 2 && 10 * large >= 7 * std::ssize(m_groups) &&
               std::ranges::none_of(m_groups, [](const ValueGroup& group) { return group.value.empty(); });
    }

    [[nodiscard]] bool variesWithinAStudy() const {
        std::map<std::size_t, std::uint32_t> first;
        for (std::size_t i = 0; i < m_rows.size(); ++i)
            if (first.try_emplace(m_rows[i].study, m_column.groupOfRow[i]).first->second != m_column.groupOfRow[i])
                return true;
        return false;
    }

    [[nodiscard]] bool headingNamesPeople() const {
        const auto isPerson = [](const std::string& key) {
            return std::ranges::count(wordsFor("heading.person"), key, &KnownWord::key) > 0;
        };
        return isPerson(m_key) || std::ranges::any_of(wordsFor("heading.identifier"), [&](const KnownWord& word) {
                   return (m_key.ends_with(word.key) && isPerson(m_key.substr(0, m_key.size() - word.key.size()))) ||
                          (m_key.starts_with(word.key) && isPerson(m_key.substr(word.key.size())));
               });
    }

    // Whether each value has most of a day's readings to itself. A day's number or name changes at midnight instead.
    [[nodiscard]] bool holdsWholeRecordings() const {
        constexpr int leastRows = 12;
        constexpr std::int64_t leastSpan = 16 * anHour;
        const auto isWhole = [](const ValueGroup& group) {
            return group.rows >= leastRows && group.latest - group.earliest >= leastSpan;
        };
        if (!m_profile.dense || !groupsOf(leastRows) ||
            10 * std::ranges::count_if(m_groups, isWhole) < 7 * std::ssize(m_groups))
            return false;
        return !m_rows.front().dated || std::ranges::any_of(m_groups, [](const ValueGroup& group) {
            return group.earliest / (24 * anHour) != group.latest / (24 * anHour);
        });
    }

    [[nodiscard]] bool groupsOverlapInTime() const {
        for (std::size_t i = 1; i < m_groups.size() && m_rows.front().dated; ++i)
            if (std::min(m_groups[i].latest, m_groups[i - 1].latest) -
                        std::max(m_groups[i].earliest, m_groups[i - 1].earliest) >
                    2 * anHour &&
                m_groups[i].latest - m_groups[i].earliest < 20 * 24 * anHour)
                return true;
        return false;
    }

    bool splitsIntoPeople() {
        if (!groupsOf(3) || !variesWithinAStudy()) return false;
        const bool inBlocks = std::ranges::all_of(m_groups, [](const ValueGroup&group) { return group.runs == 1; }),
                   whole = holdsWholeRecordings();
        const bool named = headingNamesPeople(), numbered = m_key.ends_with("id") && !m_key.ends_with("valid");
        if (named || (whole && (numbered || (inBlocks && groupsOverlapInTime()))))
            for (const std::size_t role : {named || numbered ? Role::Id : Role::Study, Role::Study, Role::Visit})
                if (!m_table.column(role))
                    return use(role, tr("The column \"%1\" was taken to tell people or recordings apart."));
        constexpr double tellingDifferenceMmHg = 15;
        const auto [lowest, highest] = std::ranges::minmax(m_groups, {}, &ValueGroup::meanSystolic);
        const bool even =
            m_groups.size() <= 4 && groupsOf(static_cast<int>(std::max<std::size_t>(6, m_rows.size() / 5)));
        const bool differ = even && (whole || !m_profile.dense) &&
                            highest.meanSystolic() - lowest.meanSystolic() >= tellingDifferenceMmHg;
        if (named || (whole && inBlocks) || differ)
            return ask(
                tr("The column \"%1\" may tell several people apart. It was not used, so their readings may be mixed."),
                std::nullopt, true);
        return false;
    }

    // A few rows have a mark. That matters if the heading speaks of a status, or if their readings stand out.
    void mayMarkRows() {
        const ValueGroup& usual = largest();
        double apart = 0, usuallyApart = 0;
        int marked = 0;
        for (std::size_t i = 0; i < m_rows.size(); ++i) {
            if (!m_rows[i].pressure) continue;
            const bool isMarked = &m_groups[m_column.groupOfRow[i]] != &usual;
            (isMarked ? apart : usuallyApart) += std::abs(m_rows[i].pressure->systolic - usual.meanSystolic());
            marked += isMarked ? 1 : 0;
        }
        if (marked == 0 || 2 * marked > usual.measured) return;
        constexpr double timesAsFar = 2.5, leastApartMmHg = 20;
        const bool standOut = apart / marked > std::max(leastApartMmHg, timesAsFar * usuallyApart / usual.measured);
        if (standOut || holdsWordFor("heading.status", m_key))
            ask(tr("The column \"%1\" marks some readings in a way that Mesor does not know. They were counted."),
                usual.value);
    }

    Table& m_table;
    const TableProfile& m_profile;
    const std::vector<ProfiledRow>& m_rows;
    const ColumnProfile& m_column;
    const std::vector<ValueGroup>& m_groups;
    UnknownColumns& m_result;
    std::string m_key;
};

std::vector<std::size_t> columnsToJudge(const Table& table) {
    std::vector<std::size_t> columns;
    for (std::size_t i = 0; i < table.width() && columns.size() < mostColumnsJudged; ++i)
        if (!table.roleOf(i) && table.rankOf(i) != chosenRank && !isWordFor("heading.harmless", table.heading(i).text))
            columns.push_back(i);
    for (const std::size_t role :
         {ReadingRole::Name, ReadingRole::FamilyName, ReadingRole::GivenName, ReadingRole::BirthDate})
        if (table.column(role) && !table.column(ReadingRole::Id) && !table.column(ReadingRole::Study))
            columns.push_back(*table.column(role));
    return columns;
}

void nameUnusedColumns(Table& table, const UnknownColumns& found) {
    constexpr qsizetype mostNamed = 40;
    QStringList names;
    for (std::size_t i = 0; i < table.width(); ++i)
        if (!table.roleOf(i) && !(found.averages && found.averages->first == i))
            names << u'"' + shown(table.key(i).toStdString()) + u'"';
    if (!names.isEmpty())
        table.remark(QCoreApplication::translate("Judge", "Columns that were not used: %1.")
                         .arg(names.mid(0, mostNamed).join(", ") + (names.size() > mostNamed ? ", …" : "")));
}

} // namespace

UnknownColumns judgeUnknownColumns(Table& table) {
    UnknownColumns found;
    if (const std::vector<std::size_t> columns = columnsToJudge(table); !columns.empty()) {
        TableProfile profile = profileOf(table, columns);
        for (const ColumnProfile& column : profile.columns) {
            Judge(table, profile, column, found).run();
            // A further column that splits the rows in the same way adds nothing.
            const auto splits = [&](std::size_t role) { return table.column(role) == column.column; };
            if (splits(ReadingRole::Id) || splits(ReadingRole::Study) || splits(ReadingRole::Visit))
                for (std::size_t i = 0; i < profile.rows.size(); ++i)
                    profile.rows[i].study = 31 * profile.rows[i].study + column.groupOfRow[i];
        }
    }
    nameUnusedColumns(table, found);
    return found;
}

} // namespace mesor::table
