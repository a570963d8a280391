#include "core/formats/monitors/spacelabs.h"

#include "core/formats/monitors/monitor_file.h"
#include "core/formats/rows/delimited_rows.h"
#include "core/formats/rows/text.h"
#include "core/formats/table/patients.h"
#include "core/formats/table/timeline.h"
#include "core/qt/qt_values.h"

#include <algorithm>

namespace mesor::monitors {
namespace {

using namespace table;

struct Spacelabs {
    Q_DECLARE_TR_FUNCTIONS(Spacelabs)
};

constexpr int codeLine = 2, dateLine = 18, countLine = 51;
enum Field : std::size_t { Hour, Minute, Systolic, Mean, Diastolic, Pulse, Code, Remark, FieldCount };

/// The header's lines, indexed by line number from 1. Lines that the file lacks are empty.
using Header = std::array<std::string_view, countLine + 1>;

Header readHeader(Lines& lines) {
    Header header;
    for (int line = 1; line <= countLine; ++line) {
        std::string_view text = lines.next().value_or("");
        if (text.size() > 1 && text.starts_with('"') && text.ends_with('"')) text = text.substr(1, text.size() - 2);
        header[line] = text;
    }
    return header;
}

struct Attempt {
    Reading reading;
    int second = 0;
    bool known = true; ///< False for an event code that Mesor does not know. Such a row is left out, with a warning.
};

Attempt readRow(std::string_view text, int line) {
    DelimitedRows cells(QByteArray::fromRawData(text.data(), std::ssize(text)), ',');
    Row row;
    cells.next(row);
    if (row.cells.size() != FieldCount || row.unclosedQuote || text.ends_with(','))
        refuseLine(line, text, Spacelabs::tr("the row is cut off or damaged: it does not have its 8 cells."));
    const auto number = [&](Field field, int most) {
        const auto value = wholeNumber(row[field], most);
        if (!value)
            refuseLine(line, row[field],
                       field <= Minute ? Spacelabs::tr("this is not a time of day.")
                                       : Spacelabs::tr("this is not a number."));
        return *value;
    };
    Attempt attempt{.second = number(Hour, 23) * 3600 + number(Minute, 59) * 60};
    attempt.reading.comment = row[Remark];
    if (row[Code].empty()) {
        const auto value = [&](Field field) { return unlessZero(number(field, 65535)); };
        const Vitals values{value(Systolic), value(Diastolic), value(Mean), value(Pulse)};
        if (values.systolic && values.diastolic) attempt.reading.values = values;
        return attempt;
    }
    // A row with a code is an event, and its systolic cell holds the event's number instead of a pressure.
    attempt.reading.error = std::string(row[Code]) + ' ' + std::string(row[Systolic]);
    // These two codes are taken for failed measurements. The format has no public specification.
    attempt.known = isAmong(row[Code], "EB AB");
    return attempt;
}

std::string_view birthText(std::string_view xml) {
    const std::size_t start = xml.find("<DOB>"), end = xml.find("</DOB>", start);
    return end == xml.npos ? std::string_view{} : trimmed(xml.substr(start + 5, end - start - 5));
}

/// The birth date is in the same locale as the start date, so either can settle the order for both.
WrittenTime startDate(std::string_view text, std::string_view birth, std::optional<DateOrder> given,
                      QStringList& warnings) {
    const auto start = parseTime(text);
    if (!start || !start->hasDate()) refuseLine(dateLine, text, Spacelabs::tr("this is not a start date."));
    const auto born = parseTime(birth);
    if (const auto order = born ? orderShownBy(*born) : std::nullopt; order && !orderShownBy(*start)) given = order;
    const PlaceOfLine place = [&](int) { return Spacelabs::tr("Line %1, \"%2\"").arg(dateLine).arg(shown(text)); };
    std::optional<OpenQuestion> onlyForDiaries;
    const auto date = dateOf(*start, decideDateOrder({{{*start, dateLine}}}, given, place, warnings, onlyForDiaries));
    if (!date.ok()) refuseLine(dateLine, text, Spacelabs::tr("there is no such date."));
    return onDate(date);
}

} // namespace

bool isSpacelabs(const QByteArray& text) {
    Lines lines(text);
    const Header header = readHeader(lines);
    const auto isCount = [](std::string_view line) {
        return !line.empty() && std::all_of(line.begin(), line.end(), isDigit);
    };
    if (!isCount(header[countLine])) return false;
    const std::string_view first = lines.next().value_or("");
    // A number on that line alone could be chance. So the header must be mostly empty lines, or the first row must
    // have the eight cells of a reading, with the remark in quotation marks.
    return std::count(header.begin(), header.end(), "") > countLine / 2 ||
           (std::count(first.begin(), first.end(), ',') >= 7 && first.ends_with('"'));
}

StudyFile readSpacelabs(const QByteArray& text, const ReadOptions& options) {
    Lines lines(text);
    const Header header = readHeader(lines);
    const qint64 announced = announcedCount(countLine, header[countLine]);
    StudyFile file{.studies = {Study()}};
    Study& study = file.studies.front();
    TimedRows rows;
    std::vector<int> otherEvents;
    std::string_view birth;
    bool inXml = false;
    while (const auto line = lines.next()) {
        inXml = inXml || line->starts_with('<');
        if (inXml && birth.empty()) birth = birthText(*line);
        if (inXml || line->empty()) continue;
        Attempt attempt = readRow(*line, lines.number());
        if (!attempt.known && otherEvents.empty())
            file.warnings +=
                Spacelabs::tr(
                    "Line %1: the code \"%2\" is not known. Such rows count neither as readings nor as failures.")
                    .arg(lines.number())
                    .arg(shown(attempt.reading.error.get()));
        if (!attempt.known) otherEvents.push_back(lines.number());
        study.readings.push_back(std::move(attempt.reading));
        rows.push_back({{attempt.second}, lines.number()});
        if (std::ssize(rows) > announced) break;
    }
    checkCount(announced, std::ssize(rows));

    const int firstSecond = rows.front().time.second;
    rows.front().time = startDate(header[dateLine], birth, options.dateOrder, file.warnings);
    rows.front().time.second = firstSecond;
    QStringList aboutTimes;
    Timeline timeline(
        FieldOrder::DayMonthYear, options.zone, [](int line) { return Spacelabs::tr("Line %1").arg(line); },
        aboutTimes);
    timeline.setOldestFirst();
    timeline.stamp(study, rows);
    // Rows with unknown codes are dropped only after the dates are worked out, because their times also help to show
    // where midnight falls.
    std::vector<Reading> attempts;
    for (std::size_t i = 0; i < rows.size(); ++i)
        if (!std::binary_search(otherEvents.begin(), otherEvents.end(), rows[i].line))
            attempts.push_back(std::move(study.readings[i]));
    study.readings = std::move(attempts);

    const auto order = orderShownBy(parseTime(header[dateLine]).value_or(WrittenTime()));
    file.patients = {{.code = std::string(header[codeLine]),
                      .birthDate = readBirthDate(birth, order ? order : options.dateOrder, file.warnings)}};
    keepWithEveryStudy(file, file.warnings);
    file.warnings += aboutTimes;
    return file;
}

} // namespace mesor::monitors
