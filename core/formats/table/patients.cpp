#include "core/formats/table/patients.h"

#include "core/formats/rows/text.h"
#include "core/formats/table/date_order.h"
#include "core/formats/table/reading_headings.h"

#include <algorithm>

namespace mesor::table {
namespace {

struct BirthDates {
    Q_DECLARE_TR_FUNCTIONS(BirthDates)
};

enum Detail : std::size_t { Code, Name, FamilyName, GivenName, BirthDate };
constexpr std::array<std::size_t, 5> identityRoles{ReadingRole::Id, ReadingRole::Name, ReadingRole::FamilyName,
                                                   ReadingRole::GivenName, ReadingRole::BirthDate};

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
           isAmong(heading.key,
                   "age alter edad sex gender geschlecht sexe sexo height weight report data details information");
}

} // namespace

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
}

void Patients::add(std::size_t study, const Row& row) {
    for (std::size_t detail = Name; detail < identityRoles.size(); ++detail) {
        const std::string_view cell = row[m_table.column(identityRoles[detail])];
        std::string& known = m_studies[study][detail];
        if (cell == known || isBlank(cell)) continue;
        if (known.empty())
            known = cell;
        else
            m_mixed[study] = true;
    }
}

Patients::Details Patients::inTitles() const {
    const Vocabulary vocabulary = readingVocabulary();
    Details details;
    for (const Row& row : m_table.titles()) {
        for (std::size_t i = 0; i < row.cells.size(); ++i) {
            const std::size_t colon = row[i].find(':');
            const bool inOneCell = colon != row[i].npos && colon + 1 < row[i].size();
            // `Device,Name,X200` does not name a patient.
            if (colon == row[i].npos && i % 2 == 1 && !row[i - 1].empty()) continue;
            const std::string_view value = inOneCell ? trimmed(row[i].substr(colon + 1)) : row[i + 1];
            const auto detail = detailOf(vocabulary, row[i].substr(0, colon), value);
            if (!detail || isBlank(value) || isLabel(vocabulary, value)) continue;
            if (!details[*detail].empty() && details[*detail] != value) return {};
            details[*detail] = value;
        }
    }
    return details;
}

std::vector<Patient> Patients::all(std::optional<DateOrder> order, std::vector<Study>& studies, QStringList& warnings) {
    // Labels above the heading can speak of one patient only, and spaces as separators tear them apart.
    const bool onePatient =
        std::all_of(m_studies.begin(), m_studies.end(), [&](const Details& d) { return d == m_studies.front(); });
    const Details titles = onePatient && m_table.source().keepsEmptyCells() ? inTitles() : Details();
    std::vector<Patient> patients(m_studies.size());
    const QString mixed =
        tr("The name or birth date changes within a study, and was left out. If the rows are of several "
           "patients, choose the column that tells them apart.");
    QStringList doubts;
    for (std::size_t i = 0; i < patients.size(); ++i) {
        Details& details = m_studies[i];
        if (m_mixed[i]) details = {details[Code]};
        for (std::size_t detail = 0; detail < details.size(); ++detail)
            if (details[detail].empty()) details[detail] = titles[detail];
        Patient& patient = patients[i];
        patient.code = details[Code];
        setName(patient, details[Name]);
        if (!details[FamilyName].empty()) patient.familyName = details[FamilyName];
        if (!details[GivenName].empty()) patient.givenName = details[GivenName];
        QStringList own;
        patient.birthDate = readBirthDate(details[BirthDate], order, own);
        if (doubts.isEmpty()) doubts = own;
        if (m_mixed[i]) own << mixed;
        for (const QString& doubt : own)
            studies[i].origin.doubts.push_back(doubt.toStdString());
    }
    warnings += doubts;
    if (std::find(m_mixed.begin(), m_mixed.end(), true) != m_mixed.end()) warnings += mixed;
    if (std::all_of(patients.begin(), patients.end(), [](const Patient& patient) { return patient == Patient(); }))
        return {};
    return patients;
}

} // namespace mesor::table
