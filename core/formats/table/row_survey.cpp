#include "core/formats/table/row_survey.h"

#include "core/formats/rows/text.h"
#include "core/formats/table/reading_headings.h"

#include <algorithm>

#include <utility>

namespace mesor::table {
namespace {

void addToRuns(std::vector<Survey::Run>& runs, std::uint32_t row, std::uint32_t study) {
    if (!runs.empty() && runs.back().study == study && runs.back().firstRow + runs.back().rows == row)
        ++runs.back().rows;
    else
        runs.push_back({row, 1, study});
}

struct Surveys {
    Q_DECLARE_TR_FUNCTIONS(Surveys)
};

enum class RowKind : std::uint8_t { Reading, Average, SomethingElse };
using RowKinds = std::vector<RowKind>;

bool onTheSameDate(const WrittenTime& one, const WrittenTime& other) {
    return one.day == other.day && one.month == other.month && one.year == other.year;
}

// In a 24-hour study a row without pressures is a failed reading, whatever else it holds.
bool isADiary(const TimedRows& rows, const RowKinds& kinds) {
    constexpr int mostReadingsADay = 12;
    int readings = 0, dates = 0;
    const WrittenTime* last = nullptr;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (kinds[i] == RowKind::SomethingElse) continue;
        ++readings;
        dates += !last || !onTheSameDate(*last, rows[i].time) ? 1 : 0;
        last = &rows[i].time;
    }
    return dates >= 3 && readings <= mostReadingsADay * dates;
}

// Makes a reading again of each row that must count after all. An average without its readings is all that is known.
void keepWhatCounts(const TimedRows& rows, RowKinds& kinds) {
    constexpr int tenMinutes = 600;
    const bool diary = isADiary(rows, kinds);
    const RowKinds found = kinds;
    // Among a day's single readings, one or two averages can only sum up the others.
    const bool summaries = !diary && 20 * std::ranges::count(found, RowKind::Average) <= std::ssize(found);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const auto isItsReading = [&](std::size_t other) {
            return other < rows.size() && found[other] == RowKind::Reading &&
                   onTheSameDate(rows[i].time, rows[other].time) &&
                   std::abs(rows[i].time.second - rows[other].time.second) <= tenMinutes;
        };
        if (found[i] == RowKind::Average ? !summaries && !isItsReading(i - 1) && !isItsReading(i + 1) : !diary)
            kinds[i] = RowKind::Reading;
    }
}

void passOverOtherKinds(Table& table, Survey& survey, std::vector<RowKinds>& kinds) {
    std::array<int, 3> counts{};
    for (std::size_t study = 0; study < kinds.size(); ++study) {
        keepWhatCounts(survey.studies[study], kinds[study]);
        TimedRows kept;
        for (std::size_t i = 0; i < kinds[study].size(); ++i) {
            ++counts[static_cast<std::size_t>(kinds[study][i])];
            if (kinds[study][i] == RowKind::Reading) kept.push_back(survey.studies[study][i]);
        }
        survey.studies[study] = std::move(kept);
    }
    std::vector<std::size_t> next(kinds.size());
    for (const Survey::Run& run : std::exchange(survey.runs, {}))
        for (std::uint32_t row = run.firstRow; row < run.firstRow + run.rows; ++row)
            if (kinds[run.study][next[run.study]++] == RowKind::Reading) addToRuns(survey.runs, row, run.study);
    if (counts[1] > 0)
        table.remark(Surveys::tr("Rows that are the average of others were passed over: %1.").arg(counts[1]));
    if (counts[2] > 0)
        table.remark(Surveys::tr("Rows with other measurements and no pressures were passed over: %1.").arg(counts[2]));
}

void passOverOrRefuse(Table& table, const ReadingCells& cells, const StudyNames& names, const Row& row) {
    const Column column = cells.unreadableTime(row);
    std::vector<Column> data = cells.pressureColumns();
    data.insert(data.end(), {cells.dateColumn(), cells.clockColumn()});
    const bool labelled = !names.continuesStudy(row) || (!row[column].empty() && !isDigit(row[column][0]));
    if (labelled && table.passOver(row, column, data)) return;
    table.accept(row, cells.lastNeeded(row));
    table.refuseCell(row, column,
                     isBlank(row[column]) ? Surveys::tr("the time is missing.")
                     : !std::ranges::all_of(row[column], isDigit) &&
                             parseTime(std::string(row[column]) + " 2000").value_or(WrittenTime()).year == 2000
                         ? Surveys::tr("this cannot be read as a date or time: it has no year.")
                         : Surveys::tr("this cannot be read as a date or time."));
}

// 7:9 is nine minutes past seven only in a file that never writes 7:09. Elsewhere a digit has been lost.
void refuseLostDigits(Table& table, const ReadingCells& cells, const std::array<int, 3>& firstLineOfEachForm) {
    using enum WrittenTime::Minute;
    const int line = firstLineOfEachForm[static_cast<std::size_t>(WithoutZero)];
    if (line > 0 && firstLineOfEachForm[static_cast<std::size_t>(WithZero)] > 0)
        table.refuseCell(table.rowAt(line), cells.clockColumn(),
                         Surveys::tr("this cannot be read as a date or time: its minutes lack a digit."));
}

} // namespace

Survey surveyRows(Table& table, const ReadingCells& cells, StudyNames& names, const UnknownColumns& unknown) {
    Survey survey;
    std::vector<RowKinds> kinds;
    std::array<int, 3> firstLineOfEachForm{};
    bool allAreReadings = true;
    std::uint32_t count = 0;
    for (Row row; table.next(row);) {
        ++count;
        const auto time = cells.time(row);
        if (!time) {
            passOverOrRefuse(table, cells, names, row);
            continue;
        }
        table.accept(row, cells.lastNeeded(row));
        const std::size_t study = names.studyOf(row);
        if (study == survey.studies.size()) {
            survey.studies.emplace_back();
            kinds.emplace_back();
        }
        const Column zoneColumn = table.column(ReadingRole::Zone);
        const int zone = zoneColumn ? survey.zones.numberOf(row[zoneColumn]) : -1;
        if (zoneColumn && zone < 0 && survey.firstWithoutZone.isEmpty())
            survey.firstWithoutZone = table.place(row, zoneColumn);
        if (int& first = firstLineOfEachForm[static_cast<std::size_t>(time->minute)]; first == 0) first = row.line;
        survey.studies[study].push_back({*time, row.line, zone});
        addToRuns(survey.runs, count, static_cast<std::uint32_t>(study));
        const bool isAverage = (unknown.averages && row[unknown.averages->first] == unknown.averages->second) ||
                               cells.isLabelledAsAverage(row);
        kinds[study].push_back(isAverage                         ? RowKind::Average
                               : cells.isAboutSomethingElse(row) ? RowKind::SomethingElse
                                                                 : RowKind::Reading);
        allAreReadings = allAreReadings && kinds[study].back() == RowKind::Reading;
    }
    refuseLostDigits(table, cells, firstLineOfEachForm);
    if (!allAreReadings) passOverOtherKinds(table, survey, kinds);
    for (TimedRows& rows : survey.studies)
        rows.shrink_to_fit();
    return survey;
}

} // namespace mesor::table
