#pragma once

// This folder reads tables from any program, as text or as a workbook, without being told their layout. sources.h
// offers each way to split the file into rows, layout.h finds the heading row, and columns.h gives each column a role
// by the Vocabulary (headings.h) of that kind of table. Table, here, joins these steps and then hands out the rows.
// Tables of readings, of normal bands and of signals all use it.
//
// reading_table.h makes studies from a table of readings. It takes the known headings from reading_headings.h, checks
// them against their cells (column_contents.h) and looks into the other columns (unknown_columns.h). row_survey.h finds
// the rows that are readings. Each row's values come from reading_cells.h, its study from study_names.h and its patient
// from patients.h. wide_rows.h first unfolds a table that has several readings in a row.
//
// Times take three steps, because one cell can leave much open. written_time.h parses what a cell says, date_order.h
// settles from the whole file whether the day or the month comes first, and timeline.h fills in missing dates, finds
// why rows are out of order (disorder.h), applies the time zone (zone.h) and sorts the readings.

#include "core/formats/table/layout.h"
#include "core/refusal.h"

#include <QCoreApplication>
#include <QStringList>

namespace mesor::table {

/// The rows under a heading, and which column has which role.
class Table {
    Q_DECLARE_TR_FUNCTIONS(Table)

public:
    /// The headings do not give the needed columns, and choosing columns would not help.
    class LacksColumns : public Refusal {
    public:
        explicit LacksColumns(const QString& message) : Refusal(message.toStdString()) {}
    };

    /// Opens a workbook, or text of any usual encoding and separator. Refuses a table that lacks a needed column, or
    /// has two columns for one role whose values differ. The refusal is an Ambiguity if a person could settle it by
    /// choosing the columns.
    Table(const QByteArray& bytes, Vocabulary vocabulary, const QString& codePage = {});

    /// For rows that another reader has prepared, with that reader's warnings.
    Table(Sources sources, Vocabulary vocabulary, QStringList warnings);

    [[nodiscard]] Column column(std::size_t role) const { return m_columns[role]; }
    [[nodiscard]] Heading heading(Column column) const { return parseHeading(column ? m_headings[*column] : m_none); }
    [[nodiscard]] std::size_t width() const { return m_headings.size(); }
    /// As columnKeys() gives it.
    [[nodiscard]] const QString& key(std::size_t column) const { return m_keys[static_cast<qsizetype>(column)]; }
    [[nodiscard]] std::optional<std::size_t> roleOf(std::size_t column) const;
    /// The rank of its heading, which is chosenRank also where a person chose to ignore the column.
    [[nodiscard]] std::optional<int> rankOf(std::size_t column) const;
    void assign(std::size_t role, Column column) { m_columns[role] = column; }
    /// From the heading, or from a row of units under it.
    [[nodiscard]] Unit unit(Column column) const { return column ? m_units[*column] : Unit::None; }
    [[nodiscard]] const RowSource& source() const { return *m_source; }
    /// The rows above the heading.
    [[nodiscard]] std::vector<Row> titles() const;

    /// The first rows among and below the readings that were passed over as notes.
    [[nodiscard]] std::vector<Row> notes() const;
    [[nodiscard]] bool hasUnreadSheets() const { return m_hasUnreadSheets; }
    /// What a workbook holds beside its only table.
    [[nodiscard]] std::vector<Row> rowsOfOtherSheets() const;
    /// The line of the first note that a repeat of the heading follows, and which may thus name someone else. Or zero.
    [[nodiscard]] int lineOfAnotherTitle() const { return m_lineOfAnotherTitle; }
    /// What stands under the heading in a row of units, if there is one.
    [[nodiscard]] std::string_view unitAsWritten(Column column) const {
        return column && *column < m_unitRow.size() ? m_unitRow[*column] : m_none;
    }

    /// The next row that is neither empty, a repeat of the heading, nor part of another table. Refuses one with an
    /// unclosed quotation mark.
    bool next(Row& row);
    /// Goes back to the first row under the heading.
    void rewind();
    /// Fetches an earlier row by reading the table again up to there. That is slow, so use it for messages only.
    Row rowAt(int line);

    /// Takes a row as data. Refuses one whose cells do not line up with the headings, or that stops before
    /// `lastNeeded`.
    void accept(const Row& row, Column lastNeeded);
    /// For a row that could not be read as data: returns true if it is a summary, a note or a repeated heading, which
    /// the caller then skips. `key` is the column that could not be read, and `values` are the columns in which a row
    /// of data has numbers.
    bool passOver(const Row& row, Column key, const std::vector<Column>& values);

    /// Names a cell for a message, as in `Line 7, column "SYS", "12x"`.
    [[nodiscard]] QString place(const Row& row, Column column) const;
    [[noreturn]] void refuseCell(const Row& row, Column column, const QString& cause) const;

    void warn(const QString& warning) { m_warnings += warning; }
    [[nodiscard]] QStringList warnings() const;
    /// What was rightly passed over or worked out, and casts no doubt on the readings.
    void remark(const QString& remark) { m_remarks += remark; }
    [[nodiscard]] QStringList remarks() const;
    /// Whether the row is the heading of a table of something else, such as weights.
    [[nodiscard]] bool beginsAnotherTable(const Row& row) const;

private:
    void open(Sources sources);
    void addNote(const Row& row, std::string_view label);
    [[noreturn]] void askForColumns(const QString& message);
    [[nodiscard]] bool choosingColumnsCouldHelp();
    void closeLastQuotation(Row& row) const;
    void adoptColumns(const std::vector<std::vector<std::size_t>>& byRole);
    void refuseCompetingColumns(const std::vector<std::vector<std::size_t>>& byRole);
    void adoptUnits();
    [[nodiscard]] bool repeatsHeading(const Row& row) const;

    Vocabulary m_vocabulary;
    std::unique_ptr<RowSource> m_source;
    std::vector<KeptRow> m_titles, m_noteRows, m_asides;
    std::vector<std::string> m_unitRow;
    std::vector<std::string> m_headings;
    QStringList m_keys;
    std::string m_none;
    std::vector<Unit> m_units;
    std::vector<Column> m_columns;
    int m_headingLine = 0; ///< The last line before the data: the heading, or a row of units under it.
    QStringList m_warnings;
    QStringList m_remarks;
    Column m_firstNeeded; ///< Another table shows itself by words in this column.
    bool m_inAnotherTable = false, m_hasUnreadSheets = false;
    int m_lineOfAnotherTable = 0, m_lineOfAnotherTitle = 0;
    int m_lineOfNoteAbove = 0; ///< Since the last row of data.

    /// How often something doubtful was seen, and where first.
    struct Doubt {
        int count = 0;
        int line = 0;
        QString text;
        void add(const Row& row, std::string_view cell);
    };
    std::string m_labelAbove; ///< The first cell with text in the last row of data.
    Doubt m_summary;          ///< Summary rows that no data has followed so far.
    Doubt m_notes;
    Doubt m_shortRows;
};

} // namespace mesor::table
