#pragma once

#include "core/formats/table/reading_headings.h"

#include <array>
#include <unordered_map>

namespace mesor::table {

/// Tells which study each row of readings belongs to, from its study, ID and visit.
class StudyNames {
    Q_DECLARE_TR_FUNCTIONS(StudyNames)

public:
    /// May read through the table, and leaves it rewound.
    explicit StudyNames(Table& table);

    /// Studies are numbered from 0 as they first appear. Rows must come in the file's order.
    std::size_t studyOf(const Row& row);
    /// Whether the row carries the name of the study above it, which a summary's label does not.
    [[nodiscard]] bool continuesStudy(const Row& row) const;
    /// The name of each study. Call it only after studyOf() has seen every row.
    std::vector<std::string> names(const std::string& fileName);
    /// Each study's ID, or nothing where the table has none for patients.
    [[nodiscard]] std::vector<std::string> patientCodes() const;

private:
    using Parts = std::array<std::string, 3>;

    Table& m_table;
    std::array<Column, 3> m_columns; ///< Study, ID, visit.
    std::vector<Parts> m_studies;
    std::unordered_map<std::string, std::size_t> m_numbers;
    std::size_t m_current = 0;
    int m_firstUnnamedLine = 0;
    bool m_ownExport = isOwnExport(m_table);
    bool m_namesRepeat = false;
};

} // namespace mesor::table
