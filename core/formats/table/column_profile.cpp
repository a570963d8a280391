#include "core/formats/table/column_profile.h"

#include "core/formats/rows/text.h"
#include "core/formats/table/date_order.h"
#include "core/formats/table/reading_headings.h"

#include <set>
#include <unordered_map>

namespace mesor::table {
namespace {

constexpr std::size_t mostRowsProfiled = 200'000, mostValuesProfiled = 20'000, longestValueProfiled = 80;
constexpr std::int64_t secondsInADay = 86400;

ProfiledRow profiled(const Table& table, const ReadingCells& cells, const Row& row, const WrittenTime& time) {
    ProfiledRow result{std::max(time.second, 0), time.hasDate(), cells.plainPressures(row)};
    const auto dayFirst = dateOf(time, FieldOrder::DayMonthYear),
               date = dayFirst.ok() ? dayFirst : dateOf(time, FieldOrder::MonthDayYear);
    if (time.hasDate() && date.ok())
        result.time += secondsInADay * std::chrono::local_days{date}.time_since_epoch().count();
    for (const std::size_t role : {ReadingRole::Study, ReadingRole::Visit})
        result.study = 31 * result.study + std::hash<std::string_view>{}(row[table.column(role)]);
    // A column that is headed only "ID" may number the rows.
    if (const Column id = table.column(ReadingRole::Id); id && table.key(*id).compare("id", Qt::CaseInsensitive) != 0)
        result.study = 31 * result.study + std::hash<std::string_view>{}(row[id]);
    return result;
}

void addToGroup(ColumnProfile& column, std::uint32_t number, const ProfiledRow& row) {
    ValueGroup& group = column.groups[number];
    if (group.rows++ == 0) group.earliest = group.latest = row.time;
    if (column.groupOfRow.empty() || column.groupOfRow.back() != number) ++group.runs;
    group.earliest = std::min(group.earliest, row.time);
    group.latest = std::max(group.latest, row.time);
    if (row.pressure) {
        ++group.measured;
        group.systolicSum += row.pressure->systolic;
    }
    column.groupOfRow.push_back(number);
}

// A diary has readings in two or three hours of a day, however many it takes in a row.
bool coversManyHoursADay(const std::vector<ProfiledRow>& rows) {
    constexpr std::size_t leastHoursADay = 5;
    std::set<std::int64_t> days, hours;
    for (const ProfiledRow& row : rows) {
        days.insert(row.time / secondsInADay);
        hours.insert(row.time / 3600);
    }
    return hours.size() >= leastHoursADay * days.size();
}

} // namespace

TableProfile profileOf(Table& table, const std::vector<std::size_t>& columns) {
    const ReadingCells cells(table);
    TableProfile profile;
    for (const std::size_t column : columns)
        profile.columns.push_back({column});
    std::vector<std::unordered_map<std::string, std::uint32_t>> numbers(columns.size());
    for (Row row; profile.rows.size() < mostRowsProfiled && table.next(row);) {
        const std::optional<WrittenTime> time = cells.time(row);
        if (!time) continue;
        const ProfiledRow& added = profile.rows.emplace_back(profiled(table, cells, row, *time));
        for (std::size_t i = 0; i < columns.size(); ++i) {
            ColumnProfile& column = profile.columns[i];
            if (column.groups.size() > mostValuesProfiled) continue;
            const std::string_view cell = row[columns[i]];
            const auto [entry, isNew] = numbers[i].try_emplace(
                std::string(isBlank(cell) ? std::string_view() : cell.substr(0, longestValueProfiled)),
                column.groups.size());
            if (isNew) column.groups.push_back({entry->first});
            addToGroup(column, entry->second, added);
        }
    }
    table.rewind();
    std::erase_if(profile.columns, [&](const ColumnProfile& column) {
        return column.groups.empty() || column.groups.size() > mostValuesProfiled;
    });
    profile.dense = coversManyHoursADay(profile.rows);
    return profile;
}

} // namespace mesor::table
