#include "core/formats/table/reading_table.h"

#include "core/formats/rows/text.h"
#include "core/formats/table/patients.h"
#include "core/formats/table/reading_cells.h"
#include "core/formats/table/study_names.h"
#include "core/formats/table/timeline.h"
#include "core/qt/qt_values.h"

namespace mesor::table {
namespace {

struct Readings {
    Q_DECLARE_TR_FUNCTIONS(Readings)
};

struct Survey {
    struct Entry {
        int line;
        std::uint32_t study;
    };
    std::vector<Entry> entries; ///< The rows that are readings.
    std::vector<TimedRows> studies;
    RowZones zones;
    QString firstWithoutZone; ///< Names the first cell in a column of zones that holds no known zone.
};

void refuseReadingsAboveHeading(const Table& table, const ReadingCells& cells) {
    const std::vector<Column> pressures = cells.pressureColumns();
    for (const Row& row : table.titles())
        if (const auto time = cells.time(row);
            time && time->hasTime() && parseMeasure(row[pressures[0]]) && parseMeasure(row[pressures[1]]))
            table.refuseCell(row, cells.clockColumn(), Readings::tr("a reading stands above the heading."));
}

Survey surveyRows(Table& table, const ReadingCells& cells, StudyNames& names) {
    Survey survey;
    for (Row row; table.next(row);) {
        const auto time = cells.time(row);
        if (!time) {
            const Column column = cells.unreadableTime(row);
            std::vector<Column> data = cells.pressureColumns();
            data.insert(data.end(), {cells.dateColumn(), cells.clockColumn()});
            const bool labelled = !names.continuesStudy(row) || (!row[column].empty() && !isDigit(row[column][0]));
            if (labelled && table.passOver(row, column, data)) continue;
            table.accept(row, cells.lastNeeded(row));
            table.refuseCell(row, column,
                             isBlank(row[column]) ? Readings::tr("the time is missing.")
                                                  : Readings::tr("this cannot be read as a date or time."));
        }
        table.accept(row, cells.lastNeeded(row));
        const std::size_t study = names.studyOf(row);
        if (study == survey.studies.size()) survey.studies.emplace_back();
        const Column zoneColumn = table.column(ReadingRole::Zone);
        const int zone = zoneColumn ? survey.zones.numberOf(row[zoneColumn]) : -1;
        if (zoneColumn && zone < 0 && survey.firstWithoutZone.isEmpty())
            survey.firstWithoutZone = table.place(row, zoneColumn);
        survey.studies[study].push_back({*time, row.line, zone});
        survey.entries.push_back({row.line, static_cast<std::uint32_t>(study)});
    }
    for (TimedRows& rows : survey.studies)
        rows.shrink_to_fit();
    return survey;
}

/// A heading such as `Date (dd/mm/yyyy)` states the order of day and month itself.
std::optional<DateOrder> orderInHeading(const Heading& heading) {
    for (const char* start : {"ddmm", "ttmm", "jjmm"})
        if (heading.note.starts_with(start)) return DateOrder::DayMonth;
    if (heading.note.starts_with("mmdd")) return DateOrder::MonthDay;
    return std::nullopt;
}

/// The study's first day, from a row above the heading such as `Start date: 2024-03-04`. A date whose day and month
/// could be either way round is ignored rather than guessed at.
std::optional<std::chrono::local_days> dayInTitles(const Table& table, std::optional<DateOrder> given) {
    for (const Row& row : table.titles()) {
        for (std::size_t i = 0; i < row.cells.size(); ++i) {
            const std::string_view cell = row[i], label = cell.substr(0, cell.find(':'));
            if (!isAmong(
                    parseHeading(label).key,
                    "date start startdate studydate recordingdate datum startdatum beginn debut datededebut fecha inicio fechadeinicio"))
                continue;
            const auto time =
                parseTime(label.size() + 1 < cell.size() ? trimmed(cell.substr(label.size() + 1)) : row[i + 1]);
            if (!time || !time->hasDate() || time->year < 1900 || time->year > 2200) continue;
            const auto dayFirst = dateOf(*time, FieldOrder::DayMonthYear),
                       monthFirst = dateOf(*time, FieldOrder::MonthDayYear);
            if (dayFirst.ok() && (dayFirst == monthFirst || !monthFirst.ok() || given == DateOrder::DayMonth))
                return std::chrono::local_days{dayFirst};
            if (monthFirst.ok() && (!dayFirst.ok() || given == DateOrder::MonthDay))
                return std::chrono::local_days{monthFirst};
        }
    }
    return std::nullopt;
}

/// The order that the readings' own dates prove.
std::optional<DateOrder> orderShownIn(const std::vector<TimedRows>& studies) {
    for (const TimedRows& rows : studies)
        for (const TimedRow& row : rows)
            if (const auto order = row.time.orderIsOpen() ? orderShownBy(row.time) : std::nullopt) return order;
    return std::nullopt;
}

using ReasonsByLine = std::map<int, std::string>;

ReasonsByLine fillStudies(Table& table, const ReadingCells& cells, const Survey& survey, std::vector<Study>& studies,
                          Patients& patients) {
    ReasonsByLine exclusions;
    table.rewind();
    Row row;
    for (const Survey::Entry& entry : survey.entries) {
        while (row.line < entry.line && table.next(row)) {
        }
        Study& study = studies[entry.study];
        study.readings.push_back(cells.reading(row));
        if (cells.flag(row, ReadingRole::Simulated)) study.simulated = true;
        if (cells.flag(row, ReadingRole::ZoneUnknown)) study.origin.zoneUnknown = true;
        if (cells.flag(row, ReadingRole::Repeats)) study.repeats = true;
        if (std::string reason = cells.exclusion(row); !reason.empty()) exclusions[row.line] = std::move(reason);
        patients.add(entry.study, row);
    }
    return exclusions;
}

/// `rows` are in the order of the sorted readings.
std::map<int, std::string> byReadingNumber(const ReasonsByLine& reasons, const TimedRows& rows) {
    std::map<int, std::string> numbered;
    for (int i = 0; i < std::ssize(rows); ++i)
        if (const auto reason = reasons.find(rows[i].line); reason != reasons.end()) numbered[i + 1] = reason->second;
    return numbered;
}

} // namespace

// Readings are by far the largest thing held. The first pass counts them, so that the second can give each study
// exactly the room it needs.
StudyFile readStudies(Table& table, const QString& fileName, const ReadOptions& options) {
    const ReadingCells cells(table);
    refuseReadingsAboveHeading(table, cells);
    StudyNames names(table);
    Survey survey = surveyRows(table, cells, names);

    StudyFile file;
    file.studies.reserve(survey.studies.size());
    for (std::string& name : names.names(fileName.toStdString())) {
        const std::size_t size = survey.studies[file.studies.size()].size();
        file.studies.emplace_back(Study{std::move(name)}).readings.reserve(size);
    }
    Patients patients(table, names.patientCodes());
    const ReasonsByLine exclusions = fillStudies(table, cells, survey, file.studies, patients);

    const PlaceOfLine place = [&](int line) {
        const Row found = table.rowAt(line);
        const QString clock = table.place(found, cells.clockColumn());
        const auto time = parseTime(found[cells.clockColumn()]);
        if (cells.dateColumn() == cells.clockColumn() || (time && time->hasDate())) return clock;
        return Readings::tr("%1 on \"%2\"").arg(clock, shown(found[cells.dateColumn()]));
    };
    const auto given = options.dateOrder ? options.dateOrder : orderInHeading(table.heading(cells.dateColumn()));
    file.warnings = table.warnings();
    QStringList aboutOneStudy;
    Timeline timeline(decideDateOrder(survey.studies, given, place, file.warnings), options.zone, place, aboutOneStudy);
    if (const auto day = dayInTitles(table, given)) timeline.setFirstDay(*day);
    if (survey.firstWithoutZone.isEmpty())
        timeline.setRowZones(survey.zones.zones());
    else
        file.warnings += Readings::tr("%1: this is not a time zone such as Europe/Berlin, so the column was ignored.")
                             .arg(survey.firstWithoutZone);
    keepWithEveryStudy(file, file.warnings);
    for (std::size_t i = 0; i < file.studies.size(); ++i) {
        timeline.stamp(file.studies[i], survey.studies[i]);
        if (!exclusions.empty()) file.exclusions.push_back(byReadingNumber(exclusions, survey.studies[i]));
    }
    const auto shownOrder = orderShownIn(survey.studies);
    file.patients = patients.all(shownOrder ? shownOrder : given, file.studies, aboutOneStudy);
    file.warnings += aboutOneStudy;
    return file;
}

} // namespace mesor::table
