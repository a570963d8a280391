#include "core/formats/table/study_names.h"

#include "core/formats/rows/text.h"
#include "core/qt/qt_values.h"

#include <algorithm>

namespace mesor::table {
namespace {

enum Part : std::size_t { StudyPart, IdPart, VisitPart };

struct IdSurvey {
    std::size_t rows = 0;
    /// IDs count separately in each study and visit, where numbering may start again.
    std::size_t distinct = 0;
    std::size_t stepsOfOne = 0;
    bool someRecur = false; ///< Some ID stands in three successive rows.
};

IdSurvey surveyIds(Table& table, const std::array<Column, 3>& columns) {
    IdSurvey survey;
    std::vector<std::size_t> hashes;
    double above = 0;
    int run = 0;
    for (Row row; table.next(row);) {
        if (row[columns[IdPart]].empty()) continue;
        std::size_t hash = 0;
        for (const Column column : columns)
            hash = hash * 31 + std::hash<std::string_view>{}(row[column]);
        if (hashes.empty() || hashes.back() != hash) {
            hashes.push_back(hash);
            const double number = parseNumber(row[columns[IdPart]]).value_or(0);
            if (number == above + 1 || number == above - 1) ++survey.stepsOfOne;
            above = number;
            run = 0;
        }
        if (++run == 3) survey.someRecur = true;
        ++survey.rows;
    }
    table.rewind();
    std::sort(hashes.begin(), hashes.end());
    survey.distinct = std::unique(hashes.begin(), hashes.end()) - hashes.begin();
    return survey;
}

} // namespace

StudyNames::StudyNames(Table& table)
    : m_table(table), m_columns{table.column(ReadingRole::Study), table.column(ReadingRole::Id),
                                table.column(ReadingRole::Visit)} {
    if (table.heading(m_columns[IdPart]).key != "id") return;
    // A column headed only "ID" numbers the rows as often as it names the patients. A patient's ID shows itself by
    // recurring in many rows.
    const IdSurvey survey = surveyIds(table, m_columns);
    const bool countsUp = 2 * survey.stepsOfOne > survey.rows;
    if (2 * survey.distinct > survey.rows && !survey.someRecur) {
        m_columns[IdPart].reset();
        if (!countsUp)
            table.warn(tr("The ID changes from row to row, so it was taken to name the rows and not the patients."));
    } else if (countsUp) {
        table.warn(tr("The ID column was taken to name the studies, though it mostly counts up from row to row. "
                      "If it only numbers the rows, remove it."));
    }
}

bool StudyNames::continuesStudy(const Row& row) const {
    if (m_studies.empty()) return false;
    const Part part = m_columns[StudyPart] ? StudyPart : IdPart;
    return !row[m_columns[part]].empty() && row[m_columns[part]] == m_studies[m_current][part];
}

std::size_t StudyNames::studyOf(const Row& row) {
    std::array<std::string_view, 3> parts{row[m_columns[0]], row[m_columns[1]], row[m_columns[2]]};
    if (m_ownExport) parts[StudyPart] = row.asWritten(m_columns[StudyPart]);
    for (std::string_view& part : parts)
        part = withoutFormulaGuard(part);
    // Merged cells leave a name in its first row only.
    const bool unnamed = parts[StudyPart].empty() && parts[IdPart].empty();
    if (unnamed && (m_columns[StudyPart] || m_columns[IdPart]) && m_firstUnnamedLine == 0)
        m_firstUnnamedLine = row.line;
    if (!m_studies.empty()) {
        const Parts& above = m_studies[m_current];
        for (std::size_t i = 0; unnamed && i < parts.size(); ++i)
            if (parts[i].empty()) parts[i] = above[i];
        if (std::equal(parts.begin(), parts.end(), above.begin())) {
            m_namesRepeat = m_namesRepeat || !unnamed;
            return m_current;
        }
    }
    Parts own{std::string(parts[0]), std::string(parts[1]), std::string(parts[2])};
    const auto [entry, isNew] = m_numbers.try_emplace(own[0] + '\0' + own[1] + '\0' + own[2], m_studies.size());
    if (isNew) m_studies.push_back(std::move(own));
    if (std::ssize(m_studies) > mostStudies)
        refuse(tr("The file has more than the limit of %1 studies.").arg(mostStudies));
    m_namesRepeat = m_namesRepeat || !isNew;
    m_current = entry->second;
    return m_current;
}

std::vector<std::string> StudyNames::patientCodes() const {
    std::vector<std::string> codes;
    codes.reserve(m_studies.size());
    for (const Parts& parts : m_studies)
        codes.push_back(isBlank(parts[IdPart]) ? std::string() : parts[IdPart]);
    return codes;
}

std::vector<std::string> StudyNames::names(const std::string& fileName) {
    if (m_firstUnnamedLine != 0 && m_studies.size() > 1) {
        const QString place =
            m_table.place(m_table.rowAt(m_firstUnnamedLine), m_columns[m_columns[StudyPart] ? StudyPart : IdPart]);
        if (m_namesRepeat) refuse(tr("%1: the row does not say which study it belongs to.").arg(place));
        m_table.warn(tr("%1: rows without a name were counted to the study above them.").arg(place));
    }
    std::unordered_map<std::string_view, int> uses;
    for (const Parts& parts : m_studies)
        ++uses[parts[StudyPart]];

    std::vector<std::string> names;
    names.reserve(m_studies.size());
    for (const Parts& parts : m_studies) {
        // The study column is the whole name, unless that would give two patients or visits the same one.
        const bool shared = uses[parts[StudyPart]] > 1;
        std::string name = parts[StudyPart].empty() && parts[IdPart].empty() ? fileName : parts[StudyPart];
        if (shared || name.empty())
            for (const Part part : {IdPart, VisitPart})
                if (!parts[part].empty()) name += (name.empty() ? "" : "-") + parts[part];
        names.push_back(std::move(name));
    }
    return names;
}

} // namespace mesor::table
