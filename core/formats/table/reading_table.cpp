#include "core/formats/table/reading_table.h"

#include "core/formats/rows/text.h"
#include "core/formats/table/known_words.h"
#include "core/formats/table/patients.h"
#include "core/formats/table/reading_cells.h"
#include "core/formats/table/row_survey.h"
#include "core/formats/table/study_names.h"
#include "core/formats/table/timeline.h"
#include "core/formats/table/wide_headings.h"
#include "core/formats/table/wide_rows.h"
#include "core/qt/qt_values.h"

#include <set>

namespace mesor::table {
namespace {

struct Readings {
    Q_DECLARE_TR_FUNCTIONS(Readings)
};

constexpr qsizetype mostWarnings = 10;

void refuseReadingsAboveHeading(const Table& table, const ReadingCells& cells) {
    const std::vector<Column> pressures = cells.pressureColumns();
    const std::vector<Row> titles = table.titles();
    if (std::ranges::any_of(titles, [&](const Row& row) { return table.beginsAnotherTable(row); })) return;
    for (const Row& row : titles)
        if (const auto time = cells.time(row);
            time && time->hasTime() && parseMeasure(row[pressures[0]]) && parseMeasure(row[pressures[1]]))
            table.refuseCell(row, cells.clockColumn(), Readings::tr("a reading stands above the heading."));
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

/// The order that the readings' own dates prove, or else a date above the heading.
std::optional<DateOrder> orderShownIn(const Table& table, const std::vector<TimedRows>& studies) {
    for (const TimedRows& rows : studies)
        for (const TimedRow& row : rows)
            if (const auto order = row.time.orderIsOpen() ? orderShownBy(row.time) : std::nullopt) return order;
    for (const Row& row : table.titles())
        for (const std::string_view cell : row.cells)
            if (const auto time = parseTime(cell); time && time->date == WrittenTime::Date::EitherOrder)
                if (const auto order = orderShownBy(*time)) return order;
    return std::nullopt;
}

// Our own heading means our own index. Another maker's is central if it says so, or stands among central figures.
AugmentationSite siteOfColumn(const Table& table) {
    const Heading heading = table.heading(table.column(ReadingRole::Augmentation));
    const std::string words = heading.key + heading.note;
    if (words.empty() || words == "augmentation" || words.find("br") != words.npos || words == "baix")
        return AugmentationSite::Brachial;
    const bool amongCentral = table.column(ReadingRole::CentralSystolic) || table.column(ReadingRole::CentralDiastolic);
    return amongCentral || holdsWordFor("heading.central", words) ? AugmentationSite::Central
                                                                  : AugmentationSite::Unknown;
}

std::optional<AugmentationSite> siteInCell(std::string_view cell) {
    if (cell.empty()) return std::nullopt;
    const std::string word = folded(cell);
    return word == "brachial"                      ? AugmentationSite::Brachial
           : holdsWordFor("heading.central", word) ? AugmentationSite::Central
                                                   : AugmentationSite::Unknown;
}

std::optional<Hold> holdInCell(std::string_view cell) {
    const std::string word = folded(cell);
    if (word == "under-diastolic") return Hold::UnderDiastolic;
    if (word == "above-systolic") return Hold::AboveSystolic;
    return word == "low" ? std::optional(Hold::Low) : std::nullopt;
}

/// What rows say besides their readings. It is kept by line until the readings have their numbers and times.
struct Asides {
    std::map<int, std::string> exclusions;
    std::map<int, CentralFigures> central;
    std::vector<std::set<int>> marked; ///< For each unclear column.

    void add(const Row& row, const Reading& reading, const ReadingCells& cells, const UnknownColumns& unknown,
             bool hasCentral) {
        if (std::string reason = cells.exclusion(row); !reason.empty()) exclusions[row.line] = std::move(reason);
        if (const CentralFigures figures = hasCentral ? cells.centralFigures(row) : CentralFigures();
            figures != CentralFigures())
            central[row.line] = figures;
        for (std::size_t i = 0; i < marked.size(); ++i) {
            const UnclearColumn& unclear = unknown.unclear[i];
            const std::string_view cell = isBlank(row[unclear.column]) ? std::string_view() : row[unclear.column];
            if (unclear.unmarked && reading.values.systolic && cell != *unclear.unmarked) marked[i].insert(row.line);
        }
        if (std::ssize(exclusions) + std::ssize(central) > mostMonitorRows)
            refuse(Readings::tr("The file has more than the limit of %1 rows with an exclusion or central figures.")
                       .arg(mostMonitorRows));
    }

    /// `rows` are in the order of the sorted readings. Returns the exclusions by the readings' numbers.
    std::map<int, std::string> giveTo(Study& study, const TimedRows& rows, const UnknownColumns& unknown) const {
        std::map<int, std::string> numbered;
        for (int i = 0; i < std::ssize(rows) && !(exclusions.empty() && central.empty()); ++i) {
            if (const auto reason = exclusions.find(rows[i].line); reason != exclusions.end())
                numbered[i + 1] = reason->second;
            if (const auto figures = central.find(rows[i].line);
                figures != central.end() && study.readings[i].values.systolic)
                study.origin.central[study.readings[i].time.wall] = figures->second;
        }
        for (std::size_t column = 0; column < marked.size(); ++column) {
            const UnclearColumn& unclear = unknown.unclear[column];
            OpenQuestion question{.text = unclear.question.toStdString(), .decisive = unclear.decisive};
            for (std::size_t i = 0; i < rows.size() && unclear.unmarked; ++i)
                if (marked[column].contains(rows[i].line)) question.marked.push_back(study.readings[i].time.wall);
            if (!unclear.unmarked || !question.marked.empty()) study.origin.questions.push_back(std::move(question));
        }
        return numbered;
    }
};

// Readings side by side are repeats on one arm, unless one column lies far above the other all day. The rule is ours.
bool columnsLieFarApart(const Study& study, const TimedRows& rows) {
    constexpr int leastPairs = 12;
    constexpr double farMmHg = 15;
    if (study.readings.back().time.wall - study.readings.front().time.wall > 3 * oneDay) return false;
    int pairs = 0;
    double apart = 0;
    for (std::size_t i = 1; i < rows.size(); ++i) {
        const Reading &left = study.readings[i - 1], &right = study.readings[i];
        if (rows[i].line != rows[i - 1].line || left.time != right.time || !left.values.systolic ||
            !right.values.systolic)
            continue;
        ++pairs;
        apart += *left.values.systolic - *right.values.systolic;
    }
    return pairs >= leastPairs && std::abs(apart) >= farMmHg * pairs;
}

void askIfSeveralPeople(Study& study, const TimedRows& rows, int lineOfAnotherTitle) {
    const auto ask = [&](const QString& text) {
        study.origin.questions.push_back({.text = text.toStdString(), .decisive = true});
    };
    const auto isAbove = [&](const TimedRow& row) { return row.line < lineOfAnotherTitle; };
    if (std::ranges::any_of(rows, isAbove) && !std::ranges::all_of(rows, isAbove))
        ask(Readings::tr(
                "At line %1 the table begins again under another title. If its rows are someone else's, save each table as its own file.")
                .arg(lineOfAnotherTitle));
    if (columnsLieFarApart(study, rows))
        ask(Readings::tr(
            "The readings that stand side by side differ all day, and were taken together. If they are of two people or arms, choose the columns of one."));
}

Asides fillStudies(Table& table, const ReadingCells& cells, const Survey& survey, const UnknownColumns& unknown,
                   std::vector<Study>& studies, Patients& patients) {
    Asides asides{.marked = std::vector<std::set<int>>(unknown.unclear.size())};
    const bool hasCentral = table.column(Role::CentralSystolic) || table.column(Role::CentralDiastolic) ||
                            table.column(Role::PulseWaveVelocity) || table.column(Role::Augmentation75);
    const AugmentationSite site = siteOfColumn(table);
    const Heading clock = table.heading(cells.clockColumn());
    const bool elapsed = holdsWordFor("heading.elapsed", clock.key + clock.note);
    const auto add = [&](std::size_t position, const Row& row) {
        Study& study = studies[position];
        const Reading& reading = study.readings.emplace_back(cells.reading(row));
        if (cells.flag(row, Role::Simulated)) study.simulated = true;
        if (cells.flag(row, Role::ZoneUnknown)) study.origin.zoneUnknown = true;
        if (elapsed || cells.flag(row, Role::StartUnknown)) study.origin.startUnknown = true;
        if (cells.flag(row, Role::Repeats)) study.repeats = true;
        if (reading.values.augmentation)
            study.origin.augmentationSite = siteInCell(row[table.column(Role::AugmentationSite)]).value_or(site);
        if (const std::string_view hold = row[table.column(Role::AugmentationHold)]; !hold.empty())
            study.origin.augmentationHold = holdInCell(hold);
        asides.add(row, reading, cells, unknown, hasCentral);
        patients.add(position, row);
    };
    table.rewind();
    Row row;
    std::uint32_t count = 0;
    for (const Survey::Run& run : survey.runs)
        while (count + 1 < run.firstRow + run.rows && table.next(row))
            if (++count >= run.firstRow) add(run.study, row);
    return asides;
}

} // namespace

Table openReadingTable(const QByteArray& bytes, const ReadOptions& options) {
    try {
        Table table(bytes, readingVocabulary(options.columns), options.codePage);
        std::vector<std::string> headings(table.width());
        for (std::size_t i = 0; i < headings.size(); ++i)
            headings[i] = table.heading(i).text;
        const std::vector<ColumnGroup> groups =
            options.columns.empty() &&
                    std::ranges::any_of(headings, [](const std::string& each) { return each.ends_with('2'); })
                ? columnGroups(headings)
                : std::vector<ColumnGroup>();
        const bool firstOfSeveral = groups.size() > 1 && groups.front().columns.contains(Role::Systolic) &&
                                    groups.front().columns.at(Role::Systolic) == table.column(Role::Systolic);
        std::optional<Table> unfolded = firstOfSeveral ? openWideTable(bytes, options) : std::nullopt;
        return std::move(unfolded ? *unfolded : table);
    } catch (const Ambiguity&) {
        if (std::optional<Table> wide = openWideTable(bytes, options)) return std::move(*wide);
        throw;
    } catch (const Table::LacksColumns&) {
        if (std::optional<Table> wide = openWideTable(bytes, options)) return std::move(*wide);
        throw;
    }
}

// Readings are by far the largest thing held. The first pass counts them, so that the second can give each study
// exactly the room it needs.
StudyFile readStudies(Table& table, const QString& fileName, const ReadOptions& options) {
    const UnknownColumns unknown = judgeUnknownColumns(table);
    const ReadingCells cells(table);
    refuseReadingsAboveHeading(table, cells);
    std::optional<StudyNames> names(std::in_place, table);
    Survey survey = surveyRows(table, cells, *names, unknown);

    StudyFile file;
    file.studies.reserve(survey.studies.size());
    for (std::string& name : names->names(fileName.toStdString()))
        file.studies.push_back({std::move(name)});
    Patients patients(table, names->patientCodes());
    names.reset();
    for (std::size_t i = 0; i < file.studies.size(); ++i)
        file.studies[i].readings.reserve(survey.studies[i].size());
    const Asides asides = fillStudies(table, cells, survey, unknown, file.studies, patients);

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
    std::optional<OpenQuestion> unprovenOrder;
    Timeline timeline(decideDateOrder(survey.studies, given, place, file.warnings, unprovenOrder), options.zone, place,
                      aboutOneStudy);
    timeline.setStartsAfterNoon(options.startsAfterNoon);
    if (const auto day = dayInTitles(table, given)) timeline.setFirstDay(*day);
    if (survey.firstWithoutZone.isEmpty())
        timeline.setRowZones(survey.zones.zones());
    else
        file.warnings += Readings::tr("%1: this is not a time zone such as Europe/Berlin, so the column was ignored.")
                             .arg(survey.firstWithoutZone);
    keepWithEveryStudy(file, file.warnings);
    for (std::size_t i = 0; i < file.studies.size(); ++i) {
        Study& study = file.studies[i];
        timeline.stamp(study, survey.studies[i]);
        askIfSeveralPeople(study, survey.studies[i], table.lineOfAnotherTitle());
        // These questions have no answer that an option could give.
        if (!study.origin.questions.empty() && aboutOneStudy.size() < mostWarnings)
            aboutOneStudy << qs(study.origin.questions.front().text);
        if (unprovenOrder) study.origin.questions.push_back(*unprovenOrder);
        std::map<int, std::string> exclusions = asides.giveTo(study, survey.studies[i], unknown);
        if (!asides.exclusions.empty()) file.exclusions.push_back(std::move(exclusions));
    }
    if (unprovenOrder) file.questions.emplace_back(Ambiguity::About::DateOrder, qs(unprovenOrder->text));
    for (const UnclearColumn& unclear : unknown.unclear)
        file.questions.emplace_back(Ambiguity::About::Columns, unclear.question);
    const auto shownOrder = orderShownIn(table, survey.studies);
    patients.addTo(file, shownOrder ? shownOrder : given, aboutOneStudy);
    file.remarks = table.remarks();
    file.hasUnreadSheets = table.hasUnreadSheets();
    file.warnings += aboutOneStudy;
    return file;
}

} // namespace mesor::table
