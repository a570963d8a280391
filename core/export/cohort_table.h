#pragma once

#include "core/export/csv_writer.h"
#include "core/study/case.h"

namespace mesor {

/// A CSV table with one row for each study, to be read by a statistics program.
class CohortTable {
public:
    /// An anonymous one numbers the patients, and has no names, dates or free text.
    explicit CohortTable(bool anonymous);
    void add(const Case& subject);
    [[nodiscard]] const QByteArray& bytes() const { return m_csv.bytes(); }

private:
    bool m_anonymous;
    CsvWriter m_csv;
    std::map<std::string, int> m_patients;
    int m_rows = 0;
};

} // namespace mesor
