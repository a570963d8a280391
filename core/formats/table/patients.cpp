#include "core/formats/table/patients.h"

#include "core/formats/rows/text.h"
#include "core/formats/table/date_order.h"
#include "core/formats/table/known_words.h"
#include "core/formats/table/reading_headings.h"
#include "core/study/visit.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace mesor::table {
namespace {

struct BirthDates {
    Q_DECLARE_TR_FUNCTIONS(BirthDates)
};

enum Detail : std::size_t { Code, Name, FamilyName, GivenName, BirthDate, SexDetail, AgeDetail, HeightDetail };
constexpr std::array<std::size_t, 8> identityRoles{
    ReadingRole::Id,        ReadingRole::Name, ReadingRole::FamilyName, ReadingRole::GivenName,
    ReadingRole::BirthDate, ReadingRole::Sex,  ReadingRole::Age,        ReadingRole::Height};

/// Which Detail a label above the heading announces. After a bare "Patient", one word with a digit in it is taken for a
/// code, and text without digits for a name.
std::optional<std::size_t> detailOf(const Vocabulary& vocabulary, std::string_view label, std::string_view value) {
    const Heading heading = parseHeading(label);
    const auto match = vocabulary.match(heading);
    const auto role = match ? std::find(identityRoles.begin(), identityRoles.end(), match->role) : identityRoles.end();
    if (role == identityRoles.end()) return std::nullopt;
    if (*role != ReadingRole::Id || !isAmong(heading.key, "patient paciente subject participant proband sujet sujeto"))
        return role - identityRoles.begin();
    const bool hasDigit = std::any_of(value.begin(), value.end(), isDigit);
    if (hasDigit && value.find(' ') != value.npos) return std::nullopt;
    return hasDigit ? Code : Name;
}

/// In a row of labels whose values stand below them, the cell after a label is another label.
bool isLabel(const Vocabulary& vocabulary, std::string_view cell) {
    const Heading heading = parseHeading(cell);
    return cell.find(':') != cell.npos || vocabulary.match(heading) ||
           isAmong(heading.key, "weight report details information");
}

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

const char* unitOfAge(std::string_view heading) {
    const Heading parsed = parseHeading(heading);
    return (parsed.key + parsed.note).find("mo") != std::string::npos || parsed.note == "m" ? " months" : "";
}

Sex readSex(std::string_view text) {
    return text.empty()                     ? Sex::Unknown
           : isWordFor("cell.female", text) ? Sex::Female
           : isWordFor("cell.male", text)   ? Sex::Male
                                            : Sex::Unknown;
}

} // namespace

std::optional<int> readAge(std::string_view text) {
    const std::size_t end = text.find_first_not_of("0123456789.,");
    const std::optional<double> years = parseNumber(text.substr(0, end));
    if (years > 0 && years < 1500 && end != text.npos &&
        isAmong(parseHeading(text.substr(end)).key, "months month mo mos monate mois meses"))
        return static_cast<int>(*years / 12);
    const bool inYears = end == text.npos || isAmong(parseHeading(text.substr(end)).key,
                                                     "y yr yrs years j jahre ans anos jaar anni lat ar лет года 岁 歳");
    return inYears && years >= 1 && years <= 120 ? std::optional(static_cast<int>(*years)) : std::nullopt;
}

std::optional<int> ageByUnclearBirthDate(std::string_view text, WallTime day) {
    constexpr int oldestLikely = 105;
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
    : m_table(table), m_studies(codes.size()), m_mixed(codes.size()) {
    for (std::size_t i = 0; i < codes.size(); ++i)
        m_studies[i][Code] = std::move(codes[i]);
    for (std::size_t detail = Name; detail < identityRoles.size(); ++detail)
        if (const Column column = table.column(identityRoles[detail])) m_columns.emplace_back(detail, *column);
}

void Patients::add(std::size_t study, const Row& row) {
    for (const auto& [detail, column] : m_columns) {
        const std::string_view cell = row[column];
        std::string& known = m_studies[study][detail];
        if (cell == known || isBlank(cell)) continue;
        if (known.empty())
            known = cell;
        else if (detail <= BirthDate)
            m_mixed[study] = true;
    }
}

std::optional<Patients::Details> Patients::inTitles() const {
    const Vocabulary vocabulary = readingVocabulary();
    Details details;
    std::vector<Row> rows = m_table.titles();
    std::ranges::copy(m_table.notes(), std::back_inserter(rows));
    for (const Row& row : rows) {
        for (std::size_t i = 0; i < row.cells.size(); ++i) {
            const std::size_t colon = row[i].find(':');
            const bool inOneCell = colon != row[i].npos && colon + 1 < row[i].size();
            // `Device,Name,X200` does not name a patient.
            if (colon == row[i].npos && i % 2 == 1 && !row[i - 1].empty()) continue;
            std::string value(inOneCell ? trimmed(row[i].substr(colon + 1)) : row[i + 1]);
            const auto detail = detailOf(vocabulary, row[i].substr(0, colon), value);
            if (!detail || isBlank(value) || isLabel(vocabulary, value)) continue;
            if (*detail > BirthDate && !details[*detail].empty()) continue;
            // A comma that separates cells also tears "Family, Given" apart.
            if (const std::string_view next = row[i + (inOneCell ? 1 : 2)];
                *detail == Name && value.find(',') == value.npos && !next.empty() &&
                row[i + (inOneCell ? 2 : 3)].empty() && std::ranges::none_of(next, isDigit) &&
                !isLabel(vocabulary, next) && readSex(next) == Sex::Unknown)
                value.append(", ").append(next);
            if (*detail == AgeDetail) value += unitOfAge(row[i].substr(0, colon));
            if (!details[*detail].empty() && details[*detail] != value) return std::nullopt;
            details[*detail] = value;
        }
    }
    return details;
}

void Patients::addTo(StudyFile& file, std::optional<DateOrder> order, QStringList& warnings) {
    std::vector<Study>& studies = file.studies;
    // Labels above the heading can speak of one patient only, and spaces as separators tear them apart.
    const bool onePatient =
        std::all_of(m_studies.begin(), m_studies.end(), [&](const Details& d) { return d == m_studies.front(); });
    const std::optional<Details> labels = onePatient && m_table.source().keepsEmptyCells() ? inTitles() : Details();
    const Details titles = labels.value_or(Details());
    if (!labels) {
        warnings += tr(
            "The file's labels name several patients, whose readings may be mixed. Save each patient's table as its own file.");
        for (Study& study : studies)
            study.origin.questions.push_back({.text = warnings.last().toStdString(), .decisive = true});
    }
    std::vector<Patient> patients(m_studies.size());
    const QString mixed =
        tr("The name or birth date changes within a study, and was left out. If the rows are of several "
           "patients, choose the column that tells them apart.");
    QStringList doubts;
    for (std::size_t i = 0; i < patients.size(); ++i) {
        Details& details = m_studies[i];
        if (m_mixed[i]) details = {details[Code]};
        if (!details[AgeDetail].empty())
            details[AgeDetail] += unitOfAge(m_table.heading(m_table.column(ReadingRole::Age)).text);
        for (std::size_t detail = 0; detail < details.size(); ++detail)
            if (details[detail].empty()) details[detail] = titles[detail];
        Patient& patient = patients[i];
        patient.code = details[Code];
        setName(patient, details[Name]);
        if (!details[FamilyName].empty()) patient.familyName = details[FamilyName];
        if (!details[GivenName].empty()) patient.givenName = details[GivenName];
        QStringList own;
        patient.birthDate = readBirthDate(details[BirthDate], order, own);
        patient.sex = readSex(details[SexDetail]);
        std::optional<int>& age = studies[i].origin.ageYears;
        if (!patient.birthDate) age = readAge(details[AgeDetail]);
        if (!patient.birthDate && !age)
            age = ageByUnclearBirthDate(details[BirthDate], studies[i].readings.front().time.wall);
        if (const std::optional<double> height =
                details[HeightDetail].empty() ? std::nullopt : readHeightCm(details[HeightDetail])) {
            file.heightsCm.resize(studies.size());
            file.heightsCm[i] = height;
        }
        if (doubts.isEmpty()) doubts = own;
        if (m_mixed[i]) own << mixed;
        for (const QString& doubt : own)
            studies[i].origin.doubts.push_back(doubt.toStdString());
    }
    warnings += doubts;
    if (std::find(m_mixed.begin(), m_mixed.end(), true) != m_mixed.end()) warnings += mixed;
    if (std::ranges::count(patients, Patient()) < std::ssize(patients)) file.patients = std::move(patients);
}

} // namespace mesor::table
