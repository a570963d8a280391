#pragma once

#include "core/formats/table/layout.h"

#include <QCoreApplication>
#include <QStringList>

namespace mesor::table {

/// The rows under a heading, and which column has which role.
class Table {
    Q_DECLARE_TR_FUNCTIONS(Table)

public:
    /// A workbook, or text of any usual encoding and separator. Refuses a table that lacks a column, or has two
    /// that differ for one role. The refusal is an Ambiguity where a person could choose the columns.
    Table(const QByteArray& bytes, Vocabulary vocabulary, const QString& codePage = {});

    [[nodiscard]] Column column(std::size_t role) const { return m_columns[role]; }
    [[nodiscard]] Heading heading(Column column) const { return parseHeading(column ? m_headings[*column] : m_none); }
    /// From the heading, or from a row of units under it.
    [[nodiscard]] Unit unit(Column column) const { return column ? m_units[*column] : Unit::None; }
    [[nodiscard]] const RowSource& source() const { return *m_source; }
    /// The rows above the heading.
    [[nodiscard]] std::vector<Row> titles() const;

    /// The next row that is neither empty nor a repeat of the heading. Refuses one with an unclosed quotation mark.
    bool next(Row& row);
    /// Goes back to the first row under the heading.
    void rewind();
    /// A row that has gone by. It reads the table again up to there, so it is for messages only.
    Row rowAt(int line);

    /// Takes a row as data. Refuses one whose cells do not line up with the headings, or that stops before
    /// `lastNeeded`.
    void accept(const Row& row, Column lastNeeded);
    /// Lets a row that is not data go by if it is a summary or a note, and says whether it is one.
    /// `key` is the column that could not be read, and `values` are those in which data has numbers.
    bool passOver(const Row& row, Column key, const std::vector<Column>& values);

    /// `Line 7, column "SYS", "12x"`
    [[nodiscard]] QString place(const Row& row, Column column) const;
    [[noreturn]] void refuseCell(const Row& row, Column column, const QString& cause) const;

    void warn(const QString& warning) { m_warnings += warning; }
    [[nodiscard]] QStringList warnings() const;

private:
    [[noreturn]] void askForColumns(const QString& message) const;
    void adoptColumns(const std::vector<std::vector<std::size_t>>& byRole);
    void refuseRivals(const std::vector<std::vector<std::size_t>>& byRole);
    void adoptUnits();
    [[nodiscard]] bool repeatsHeading(const Row& row) const;

    Vocabulary m_vocabulary;
    std::unique_ptr<RowSource> m_source;
    std::vector<KeptRow> m_titles;
    std::vector<std::string> m_headings;
    std::string m_none;
    std::vector<Unit> m_units;
    std::vector<Column> m_columns;
    int m_headingLine = 0; ///< That of the units, where they have a row.
    QStringList m_warnings;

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
