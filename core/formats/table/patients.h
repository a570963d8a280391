#pragma once

#include "core/formats/read_options.h"
#include "core/formats/study_file.h"
#include "core/formats/table/table.h"
#include "core/formats/table/title_labels.h"
#include "core/study/study.h"

#include <array>

namespace mesor::table {

/// Splits a name written as `Family, Given`. Without a comma the order is unknown, and the whole is kept as the family
/// name.
void setName(Patient& patient, std::string_view name);

/// Nothing, with a warning, for a date that is unreadable or could mean two days.
std::optional<std::chrono::year_month_day> readBirthDate(std::string_view text, std::optional<DateOrder> order,
                                                         QStringList& warnings);

/// The age on that day, where a birth date is unclear but means about the same age however it is read.
std::optional<int> ageByUnclearBirthDate(std::string_view text, WallTime day);
/// In years or months, as in "9", "9 y 4 m" or "18 months". Zero is what programs write for none.
std::optional<int> readAge(std::string_view text);

/// Works out the patient of each study, from the table's columns and from labels above the heading.
class Patients {
    Q_DECLARE_TR_FUNCTIONS(Patients)

public:
    /// `codes` has one entry for each study, which may be empty.
    Patients(const Table& table, std::vector<std::string> codes);

    void add(std::size_t study, const Row& row);
    /// Gives the file its patients and their heights, unless the table says nothing of any. A doubt about one patient
    /// stays with that patient's study.
    void addTo(StudyFile& file, std::optional<DateOrder> order, QStringList& warnings);

private:
    [[nodiscard]] Details inColumns(std::size_t study) const;
    /// Empty where the labels contradict each other or the columns.
    [[nodiscard]] std::optional<Details> inLabels() const;

    const Table& m_table;
    std::vector<std::pair<std::size_t, std::size_t>> m_columns; ///< Each detail that has a column, with that column.
    std::vector<std::string> m_codes;
    std::vector<Details> m_inColumns; ///< For each study, unless there are no such columns.
    std::vector<bool> m_mixed;        ///< For each study, whether its rows differ in name or birth date.
};

} // namespace mesor::table
