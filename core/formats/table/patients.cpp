#include "core/formats/table/patients.h"

#include "core/formats/rows/text.h"
#include "core/formats/table/date_order.h"
#include "core/formats/table/known_words.h"
#include "core/formats/table/reading_headings.h"
#include "core/qt/qt_values.h"
#include "core/study/visit.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace mesor::table {
namespace {

struct BirthDates {
    Q_DECLARE_TR_FUNCTIONS(BirthDates)
};

// Metres, centimetres, or feet and inches. A bare number under 90 could be inches, and is left out.
std::optional<double> readHeightCm(std::string_view text) {
    constexpr double cmPerInch = 2.54, leastBareCm = 90;
    static const QRegularExpression feet(R"(^(\d)\s*(?:/|'|ft)\s*(\d\d?)\s*(?:"|in|\(ft/in\))$)"),
        metric(R"(^(\d+(?:[.,]\d+)?)\s*\(?(c?m|in)?\)?$)");
    const QString written = qs(folded(text));
    double cm = 0;
    if (const auto match = feet.match(written); match.hasMatch())
        cm = cmPerInch * (12 * match.captured(1).toInt() + match.captured(2).toInt());
    if (const auto match = metric.match(written); match.hasMatch()) {
        const double number = match.captured(1).replace(',', '.').toDouble();
        cm = match.captured(2) == "in"                            ? number * cmPerInch
             : number < 3                                         ? 100 * number
             : match.captured(2) == "cm" || number >= leastBareCm ? number
                                                                  : 0;
    }
    return cm >= leastHeightCm && cm <= mostHeightCm ? std::optional(std::round(cm)) : std::nullopt;
}

Sex readSex(std::string_view text) {
    return text.empty()                     ? Sex::Unknown
           : isWordFor("cell.female", text) ? Sex::Female
           : isWordFor("cell.male", text)   ? Sex::Male
                                            : Sex::Unknown;
}

} // namespace

std::optional<int> readAge(std::string_view text) {
    const std::size_t end = std::min(text.find_first_not_of("0123456789.,"), text.size());
    const std::optional<double> number = parseNumber(text.substr(0, end));
    // What follows the first unit, as in "9 y 4 m" or "9 years old", changes nothing.
    const std::string_view rest = trimmed(text.substr(std::min(text.find_first_not_of(" -", end), text.size())));
    const std::string unit = parseHeading(rest.substr(0, rest.find_first_of(" -,0123456789"))).key;
    if (number > 0 && number < 1500 && isAmong(unit, "months month mo mos monate mois meses"))
        return static_cast<int>(*number / 12);
    const bool inYears =
        rest.empty() ||
        isAmong(unit, "y yo yr yrs year years j jahr jahre an ans anos jaar anni lat lata ar лет года 岁 歳");
    return inYears && number >= 1 && number <= 120 ? std::optional(static_cast<int>(*number)) : std::nullopt;
}

std::optional<int> ageByUnclearBirthDate(std::string_view text, WallTime day) {
    constexpr int oldestLikely = 105;
    const int thisYear = static_cast<int>(std::chrono::year_month_day{floor<std::chrono::days>(day)}.year());
    if (const auto year = parseNumber(text);
        year >= thisYear - oldestLikely && year <= thisYear && !isPlaceholderDate(day))
        return std::max(0, thisYear - static_cast<int>(*year) - 1);
    const std::optional<WrittenTime> time = parseNumber(text) ? std::nullopt : parseTime(text);
    if (!time || !time->hasDate() || isPlaceholderDate(day)) return std::nullopt;
    const bool shortYear = text.find(std::to_string(time->year)) == text.npos;
    std::vector<int> ages;
    for (const FieldOrder order : {FieldOrder::DayMonthYear, FieldOrder::MonthDayYear})
        for (const int centuries : {-1, 0, 1}) {
            const auto born = dateOf(*time, order) + std::chrono::years{100 * centuries};
            const std::optional<int> age =
                born.ok() && (shortYear || centuries == 0) ? ageYears({.birthDate = born}, day) : std::nullopt;
            if (age && *age <= oldestLikely) ages.push_back(*age);
        }
    // Of two ages a year apart the lower is taken, since a child must not be judged as an adult.
    return !ages.empty() && std::ranges::max(ages) - std::ranges::min(ages) <= 1 ? std::optional(std::ranges::min(ages))
                                                                                 : std::nullopt;
}

void setName(Patient& patient, std::string_view name) {
    const std::size_t comma = name.find(',');
    patient.familyName = trimmed(name.substr(0, comma));
    if (comma != name.npos) patient.givenName = trimmed(name.substr(comma + 1));
}

std::optional<std::chrono::year_month_day> readBirthDate(std::string_view text, std::optional<DateOrder> order,
                                                         QStringList& warnings) {
    if (isBlank(text)) return std::nullopt;
    const auto time = parseTime(text);
    // The year must be written in full. Two digits leave the century open, and a bare number could be anything.
    if (time && time->hasDate() && time->year >= 1900 && time->year <= 2200 &&
        text.find(std::to_string(time->year)) != text.npos) {
        if (const auto own = orderShownBy(*time)) order = own;
        const auto date =
            dateOf(*time, order == DateOrder::MonthDay ? FieldOrder::MonthDayYear : FieldOrder::DayMonthYear);
        if (date.ok() && (order || !time->orderIsOpen() || time->day == time->month)) return date;
    }
    warnings += BirthDates::tr("The birth date \"%1\" is unclear and was left out.").arg(shown(text));
    return std::nullopt;
}

Patients::Patients(const Table& table, std::vector<std::string> codes)
    : m_table(table), m_codes(std::move(codes)), m_mixed(m_codes.size()) {
    for (std::size_t detail = Name; detail < Details().size(); ++detail)
        if (const Column column = table.column(roleOfDetail(detail))) m_columns.emplace_back(detail, *column);
    if (!m_columns.empty()) m_inColumns.resize(m_codes.size());
}

Details Patients::inColumns(std::size_t study) const {
    Details details = m_inColumns.empty() ? Details() : m_inColumns[study];
    details[Code] = m_codes[study];
    return details;
}

void Patients::add(std::size_t study, const Row& row) {
    for (const auto& [detail, column] : m_columns) {
        const std::string_view cell = row[column];
        std::string& known = m_inColumns[study][detail];
        if (cell == known || isBlank(cell)) continue;
        if (known.empty())
            known = cell;
        else if (detail <= BirthDate && parseHeading(cell).key != parseHeading(known).key)
            m_mixed[study] = true;
    }
}

std::optional<Details> Patients::inLabels() const {
    // Labels can speak of one patient only, and spaces as separators tear them apart.
    const Details first = inColumns(0);
    if (!m_table.source().keepsEmptyCells()) return Details();
    for (std::size_t study = 1; study < m_codes.size(); ++study)
        if (inColumns(study) != first) return Details();
    std::vector<Row> rows = m_table.titles();
    std::ranges::copy(m_table.notes(), std::back_inserter(rows));
    std::optional<Details> labels = detailsInLabels(rows);
    if (!labels) return labels;
    // A name alone on another sheet could be the doctor's.
    const Details aside = detailsInLabels(m_table.rowsOfOtherSheets()).value_or(Details());
    if (std::ranges::all_of(*labels, &std::string::empty) &&
        !(aside[Code] + aside[BirthDate] + aside[AgeDetail]).empty())
        labels = aside;
    for (const Detail detail : {Code, FamilyName, GivenName})
        if (!first[detail].empty() && !(*labels)[detail].empty() &&
            parseHeading(first[detail]).key != parseHeading((*labels)[detail]).key)
            return std::nullopt;
    return labels;
}

void Patients::addTo(StudyFile& file, std::optional<DateOrder> order, QStringList& warnings) {
    std::vector<Study>& studies = file.studies;
    const std::optional<Details> labels = m_codes.empty() ? Details() : inLabels();
    const Details titles = labels.value_or(Details());
    if (!labels) {
        warnings += tr(
            "The file's labels name several patients, whose readings may be mixed. Save each patient's table as its own file.");
        for (Study& study : studies)
            study.origin.questions.push_back({.text = warnings.last().toStdString(), .decisive = true});
    }
    const QString mixed =
        tr("The name or birth date changes within a study, and was left out. If the rows are of several "
           "patients, choose the column that tells them apart.");
    QStringList doubts;
    for (std::size_t i = 0; i < m_codes.size(); ++i) {
        Details details = inColumns(i);
        if (m_mixed[i]) details = {details[Code]};
        if (!details[AgeDetail].empty())
            details[AgeDetail] += unitOfAge(m_table.heading(m_table.column(ReadingRole::Age)).text);
        for (std::size_t detail = 0; detail < details.size(); ++detail)
            if (details[detail].empty()) details[detail] = titles[detail];
        Patient patient;
        patient.code = details[Code];
        setName(patient, details[Name]);
        if (!details[FamilyName].empty()) patient.familyName = details[FamilyName];
        if (!details[GivenName].empty()) patient.givenName = details[GivenName];
        QStringList own;
        // An age in brackets may follow the date.
        details[BirthDate] = trimmed(std::string_view(details[BirthDate]).substr(0, details[BirthDate].find(" (")));
        patient.birthDate = readBirthDate(details[BirthDate], order, own);
        patient.sex = readSex(details[SexDetail]);
        std::optional<int>& age = studies[i].origin.ageYears;
        if (!patient.birthDate) age = readAge(details[AgeDetail]);
        if (!patient.birthDate && !age)
            age = ageByUnclearBirthDate(details[BirthDate], studies[i].readings.front().time.wall);
        if (!patient.birthDate && !age && !details[AgeDetail].empty() && parseNumber(details[AgeDetail]) != 0)
            own << tr("The age \"%1\" is unclear and was left out.").arg(shown(details[AgeDetail]));
        if (const std::optional<double> height =
                details[HeightDetail].empty() ? std::nullopt : readHeightCm(details[HeightDetail])) {
            file.heightsCm.resize(studies.size());
            file.heightsCm[i] = height;
        }
        if (patient != Patient()) {
            file.patients.resize(studies.size());
            file.patients[i] = std::move(patient);
        }
        if (doubts.isEmpty()) doubts = own;
        if (m_mixed[i]) studies[i].origin.questions.push_back({.text = mixed.toStdString(), .decisive = true});
        for (const QString& doubt : own)
            studies[i].origin.doubts.push_back(doubt.toStdString());
    }
    warnings += doubts;
    if (std::find(m_mixed.begin(), m_mixed.end(), true) != m_mixed.end()) warnings += mixed;
}

} // namespace mesor::table
