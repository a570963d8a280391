#include "core/import/table_preview.h"

#include "core/formats/table/columns.h"
#include "core/formats/table/layout.h"
#include "core/formats/table/reading_headings.h"
#include "core/formats/table/reading_table.h"
#include "core/formats/table/unknown_columns.h"
#include "core/import/study_readers.h"
#include "core/qt/qt_values.h"

#include <algorithm>

namespace mesor {
namespace {

constexpr std::size_t previewRows = 20;

QStringList cellsOf(const table::Row& row, std::size_t width) {
    QStringList cells;
    for (std::size_t i = 0; i < width; ++i)
        cells += qs(std::string(row[i]));
    return cells;
}

TablePreview previewOf(table::Layout& layout, const table::Vocabulary& vocabulary) {
    const std::vector<std::string> headings = layout.headings();
    TablePreview preview{table::columnKeys(headings), QStringList(std::ssize(headings))};
    const auto columns = table::columnsByRole(headings, vocabulary);
    for (std::size_t role = 0; role < columns.size(); ++role)
        for (const std::size_t column : columns[role])
            preview.roles[static_cast<qsizetype>(column)] = vocabulary.roleNames[static_cast<qsizetype>(role)];

    layout.source->rewind();
    for (table::Row row; preview.rows.size() < previewRows && layout.source->next(row);) {
        if (row.line <= layout.heading.line ||
            std::all_of(row.cells.begin(), row.cells.end(), std::mem_fn(&std::string_view::empty)))
            continue;
        preview.rows.push_back(cellsOf(row, headings.size()));
    }
    return preview;
}

// Of a table that can be read, the roles are those that its cells give too.
std::optional<TablePreview> previewAsRead(const QByteArray& bytes, const ReadOptions& options) {
    try {
        table::Table source = table::openReadingTable(bytes, options);
        table::judgeUnknownColumns(source);
        TablePreview preview;
        for (std::size_t i = 0; i < source.width(); ++i) {
            preview.headings << source.key(i);
            preview.roles << (source.roleOf(i) ? columnRoles()[static_cast<qsizetype>(*source.roleOf(i))] : QString());
        }
        for (table::Row row; preview.rows.size() < previewRows && source.next(row);)
            preview.rows.push_back(cellsOf(row, source.width()));
        return preview;
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

} // namespace

QStringList columnRoles() {
    return table::readingVocabulary().roleNames;
}

std::optional<TablePreview> previewTable(const QByteArray& bytes, const ReadOptions& options) {
    if (&readerFor(bytes) != &studyReaders().back()) return std::nullopt;
    const table::Vocabulary vocabulary = table::readingVocabulary(options.columns);
    if (std::optional<TablePreview> preview = previewAsRead(bytes, options)) return preview;
    try {
        QStringList warnings;
        table::Layout layout =
            table::findLayout(table::openSources(bytes, options.codePage, vocabulary, warnings), vocabulary);
        if (!layout.source) return std::nullopt;
        return previewOf(layout, vocabulary);
    } catch (const Refusal&) {
        return std::nullopt; // Reading the file gives the cause.
    }
}

} // namespace mesor
