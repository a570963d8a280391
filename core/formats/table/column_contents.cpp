#include "core/formats/table/column_contents.h"

#include "core/formats/rows/text.h"
#include "core/formats/table/known_words.h"
#include "core/formats/table/reading_cells.h"
#include "core/formats/table/reading_headings.h"

#include <algorithm>

namespace mesor::table {
namespace {

struct Contents {
    Q_DECLARE_TR_FUNCTIONS(Contents)
};

constexpr int rowsInASample = 200;
using Sample = std::vector<std::string>;

/// The cells of the first rows that are not blank, for each column.
std::vector<Sample> sampleOf(Table& table) {
    constexpr std::size_t mostColumnsSampled = 256, longestCell = 200;
    std::vector<Sample> columns(table.width());
    table.rewind();
    Row row;
    for (int count = 0; count < rowsInASample && table.next(row); ++count)
        for (std::size_t i = 0; i < std::min({row.cells.size(), columns.size(), mostColumnsSampled}); ++i)
            if (!isBlank(row.cells[i])) columns[i].emplace_back(row.cells[i].substr(0, longestCell));
    table.rewind();
    return columns;
}

// Summary rows and failed readings fit no rule, so a few cells may be anything.
template <class Test>
bool mostly(const Sample& cells, Test test) {
    auto misfitsLeft = std::ssize(cells) / 4;
    return std::ranges::all_of(cells, [&](const std::string& cell) { return test(cell) || misfitsLeft-- > 0; });
}

bool holdsADate(std::string_view cell) {
    const std::optional<WrittenTime> time = parseTime(cell);
    return time && time->hasDate() && time->year > 1900;
}

bool holdsAClock(std::string_view cell) {
    const std::optional<WrittenTime> time = parseTime(cell);
    return time && time->hasTime() && !parseNumber(cell);
}

bool isNumeric(std::string_view cell) {
    return parseMeasure(cell).has_value();
}

bool fitsRole(const Table& table, std::size_t role, const Sample& cells) {
    switch (role) {
    case Role::DateAndTime: return mostly(cells, holdsADate);
    case Role::Date: return mostly(cells, holdsADate) || (table.column(Role::Month) && table.column(Role::Year));
    case Role::Time: return mostly(cells, [](std::string_view cell) { return parseTime(cell) || isNumeric(cell); });
    case Role::Map:
    case Role::Pulse:
        // Many of a study's readings may have failed, with the monitor's message in these cells.
    case Role::Augmentation: return 2 * std::ranges::count_if(cells, isNumeric) >= std::ssize(cells);
    case Role::Awake:
    case Role::Asleep:
        return std::ranges::all_of(cells, [](std::string_view cell) { return parseFlag(cell) || awakeInWords(cell); });
    case Role::Valid:
        return std::ranges::all_of(cells, [](std::string_view cell) { return parseFlag(cell) || validInWords(cell); });
    case Role::Excluded:
        return std::ranges::all_of(cells, [](std::string_view cell) { return parseFlag(cell) || folded(cell) == "x"; });
    default: return true;
    }
}

// A date that is the same in every row could be anything, such as a birth date, so it needs a heading that speaks of
// days. One that moves on is the readings' own.
bool datesTheRows(const Table& table, std::size_t column, const Sample& cells) {
    const std::string key = table.heading(column).key;
    if (cells.empty() || holdsWordFor("heading.birth", key) || !mostly(cells, holdsADate)) return false;
    return holdsWordFor("heading.date", key) ||
           (std::ranges::count(cells, cells.front()) < std::ssize(cells) && std::ranges::none_of(cells, isNumeric));
}

// A column of "Morning" and "Evening" is no time and no visit. Beside a 12-hour clock it gives the half of the day.
void findPartsOfTheDay(Table& table, const std::vector<Sample>& columns) {
    const auto isMorning = [](std::string_view cell) { return isWordFor("cell.morning", cell); };
    const auto isPart = [&](std::string_view cell) { return isMorning(cell) || isWordFor("cell.evening", cell); };
    const auto couldLackItsHalf = [](std::string_view cell) {
        const std::optional<WrittenTime> time = parseTime(cell);
        return time && !time->halfIsGiven && time->second >= 3600 && time->second < 13 * 3600;
    };
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (!std::ranges::all_of(columns[i], isPart) || std::ranges::none_of(columns[i], isMorning) ||
            table.rankOf(i) == chosenRank)
            continue;
        const std::optional<std::size_t> role = table.roleOf(i);
        for (const std::size_t taken : {Role::Visit, Role::Time, Role::DateAndTime})
            if (role == taken) table.assign(taken, {});
        const Column clock =
            table.column(Role::DateAndTime) ? table.column(Role::DateAndTime) : table.column(Role::Time);
        if (clock && !table.roleOf(i) && !table.column(Role::HalfOfDay) &&
            std::ranges::all_of(columns[*clock], couldLackItsHalf))
            table.assign(Role::HalfOfDay, i);
    }
}

// Left of the minutes, "Hr" is the hour and not the heart rate.
void findHoursBesideMinutes(Table& table) {
    const std::size_t minutes = table.column(Role::Minute).value_or(0);
    if (minutes == 0 || table.column(Role::Time) || table.rankOf(minutes - 1) == chosenRank ||
        !isAmong(table.heading(minutes - 1).key, "hr h hh"))
        return;
    if (const auto role = table.roleOf(minutes - 1)) table.assign(*role, {});
    table.assign(Role::Time, minutes - 1);
}

// A heading such as "Measured" may stand over dates alone, with the times beside it.
void findDatesUnderAnotherHeading(Table& table, const std::vector<Sample>& columns) {
    const auto hasTime = [](std::string_view cell) { return parseTime(cell).value_or(WrittenTime()).second > 0; };
    const Column both = table.column(Role::DateAndTime), time = table.column(Role::Time);
    if (!both || !time || table.rankOf(*both) == chosenRank || columns[*time].empty() ||
        std::ranges::any_of(columns[*both], hasTime))
        return;
    table.assign(Role::DateAndTime, {});
    if (!table.column(Role::Date)) table.assign(Role::Date, both);
}

void findDatesAndTimes(Table& table, const std::vector<Sample>& columns) {
    const auto holds = [&](std::size_t role, auto test) {
        return table.column(role) && std::ranges::any_of(columns[*table.column(role)], test);
    };
    const auto theOnly = [&](auto test) -> Column {
        std::vector<std::size_t> found;
        for (std::size_t i = 0; i < columns.size(); ++i)
            if (!table.roleOf(i) && table.rankOf(i) != chosenRank && !columns[i].empty() && test(i)) found.push_back(i);
        if (found.size() > 1)
            table.warn(Contents::tr("The columns \"%1\" and \"%2\" both hold dates or times, so neither was used.")
                           .arg(table.key(found[0]), table.key(found[1])));
        return found.size() == 1 ? Column(found.front()) : std::nullopt;
    };
    const bool inParts = table.column(Role::Year) && table.column(Role::Month) && table.column(Role::Date);
    if (!inParts && !holds(Role::DateAndTime, holdsADate) && !holds(Role::Time, holdsADate) &&
        !holds(Role::Date, holdsADate)) {
        // A column such as "Day" may only count the days, or name them.
        const Column counting = table.column(Role::Date);
        if (counting && table.rankOf(*counting) > 1 && table.column(Role::Time) && !columns[*counting].empty())
            table.assign(Role::Date, {});
        if (const Column dates = table.column(Role::Date) ? Column() : theOnly([&](std::size_t i) {
                return datesTheRows(table, i, columns[i]);
            }))
            table.assign(Role::Date, dates);
    }
    if (!table.column(Role::Time) && !table.column(Role::DateAndTime) && !holds(Role::Date, holdsAClock) &&
        !table.heading(0).text.empty())
        table.assign(Role::Time, theOnly([&](std::size_t i) { return mostly(columns[i], holdsAClock); }));
}

} // namespace

void checkColumnsByContent(Table& table) {
    const std::vector<Sample> columns = sampleOf(table);
    for (std::size_t role = 0; role < ReadingRole::Count; ++role)
        if (const Column column = table.column(role); column &&
                                                      table.rankOf(*column).value_or(0) % 10 >= leastRankToCheck &&
                                                      !fitsRole(table, role, columns[*column]))
            table.assign(role, {});
    findPartsOfTheDay(table, columns);
    if (table.column(ReadingRole::Month)) findHoursBesideMinutes(table);
    findDatesUnderAnotherHeading(table, columns);
    // In a table without headings a person says what every column is.
    if (table.column(ReadingRole::Systolic) || table.column(ReadingRole::BothPressures))
        findDatesAndTimes(table, columns);
}

BareTime bareTimeIn(Table& table, Column column) {
    constexpr int leastRowsToTell = 6;
    bool whole = true, pointed = true, oddMinutes = false;
    double most = 0;
    int count = 0;
    table.rewind();
    for (Row row; column && count < rowsInASample && table.next(row);) {
        const std::string_view cell = row[column];
        const std::optional<double> number = parseNumber(cell);
        if (!number && parseTime(cell)) whole = pointed = false;
        if (!whole && !pointed) break;
        if (!number) continue;
        ++count;
        most = std::max(most, *number);
        whole = whole && std::ranges::all_of(cell, isDigit);
        pointed = pointed && cell.size() >= 4 && cell[cell.size() - 3] == '.' && cell[cell.size() - 2] < '6';
        // 7.25 and 7.50 could be quarters of an hour.
        oddMinutes = oddMinutes || !(cell.ends_with("00") || cell.ends_with("25") || cell.ends_with("50"));
    }
    table.rewind();
    if (count == 0 || most < 1 || most > 2400) return BareTime::None;
    if (pointed && oddMinutes && most <= 24 && count >= leastRowsToTell) return BareTime::WithAPoint;
    if (!whole) return BareTime::None;
    if (most >= 100) return BareTime::HoursAndMinutes;
    return most <= 24 && table.column(ReadingRole::Minute) ? BareTime::Hours : BareTime::None;
}

} // namespace mesor::table
