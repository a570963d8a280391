#pragma once

#include "core/formats/table/column_contents.h"
#include "core/formats/table/table.h"
#include "core/formats/table/written_time.h"
#include "core/study/guideline.h"
#include "core/study/study.h"

namespace mesor::table {

/// What a word such as "night" or "invalid" says of a reading. Empty for any other text.
std::optional<bool> awakeInWords(std::string_view cell);
std::optional<bool> validInWords(std::string_view cell);

/// Reads the cells of one row of a table of readings. Refuses a cell that it cannot read.
class ReadingCells {
    Q_DECLARE_TR_FUNCTIONS(ReadingCells)

public:
    /// Reads the first rows, and leaves the table rewound.
    explicit ReadingCells(Table& table);

    /// The date and time, which may be in one column or several. Empty if either cannot be read.
    [[nodiscard]] std::optional<WrittenTime> time(const Row& row) const;
    /// The column to blame when time() gives nothing.
    [[nodiscard]] Column unreadableTime(const Row& row) const;
    [[nodiscard]] Column dateColumn() const { return m_date ? m_date : m_clock; }
    [[nodiscard]] Column clockColumn() const { return m_clock; }
    [[nodiscard]] std::vector<Column> pressureColumns() const { return {m_systolic, m_diastolic}; }
    /// A row that stops before this column is cut off.
    [[nodiscard]] Column lastNeeded(const Row& row) const;

    /// Everything but the time.
    [[nodiscard]] Reading reading(const Row& row) const;
    /// The two pressures, where both are plain numbers. It refuses nothing.
    [[nodiscard]] std::optional<Pressure> plainPressures(const Row& row) const;
    /// Whether the row has no pressures, error or comment, and so was perhaps no attempt to measure them.
    [[nodiscard]] bool isAboutSomethingElse(const Row& row) const;
    /// Whether its comment is no more than a label such as "Weekly average".
    [[nodiscard]] bool isLabelledAsAverage(const Row& row) const;
    /// Cells that are no numbers are left out.
    [[nodiscard]] CentralFigures centralFigures(const Row& row) const;
    /// Reads a column of 1 and 0, in which an empty cell counts as 0.
    [[nodiscard]] bool flag(const Row& row, std::size_t role) const;
    /// Why the file marks the reading as not to be counted. Empty if it does not.
    [[nodiscard]] std::string exclusion(const Row& row) const;

private:
    [[nodiscard]] std::optional<WrittenTime> timeIn(std::string_view cell) const;
    [[nodiscard]] std::optional<WrittenTime> clockIn(const Row& row) const;
    [[nodiscard]] std::optional<WrittenTime> dateIn(const Row& row) const;
    [[nodiscard]] std::string text(const Row& row, std::size_t role) const;
    [[nodiscard]] std::optional<Vitals> valuesAsWritten(const Row& row) const;
    [[nodiscard]] std::string comment(const Row& row) const;
    void readPressures(const Row& row, Reading& reading) const;
    [[nodiscard]] std::optional<double> extra(const Row& row, std::size_t role, Unit unit, bool failed) const;
    [[nodiscard]] std::optional<bool> awake(const Row& row) const;
    [[nodiscard]] bool waveAnalysisFailed(const Row& row) const;

    const Table& m_table;
    Column m_clock;
    Column m_date;
    Column m_systolic;
    Column m_diastolic; ///< The same as m_systolic where one cell holds both.
    BareTime m_bare = BareTime::None;
    bool m_inUtc = false;
    bool m_ownExport;
    /// For a column of codes that Mesor does not know, whose role a person chose: the code in most rows.
    std::optional<std::string> m_codeOfValid, m_codeOfAwake;
};

} // namespace mesor::table
