#include "core/import/other_sheets.h"

#include "core/clinic/identity.h"
#include "core/formats/workbook/workbook.h"
#include "core/qt/qt_values.h"

#include <QRegularExpression>

namespace mesor {
namespace {

// The most rows that a sheet can have.
constexpr qint64 rowsInASheet = 1 << 20;

table::Sources sheetsOf(const QByteArray& file) {
    QStringList warnings;
    return workbook::openSheets(file, rowsInASheet, warnings);
}

bool holdsACell(table::RowSource& sheet, const std::function<bool(std::string_view)>& wanted) {
    for (table::Row row; sheet.next(row);)
        if (std::ranges::any_of(row.cells, wanted)) return true;
    return false;
}

} // namespace

// In both functions, a workbook that cannot be looked through is taken to hold what is asked about.
bool hasOtherSheets(const QByteArray& file) {
    if (!workbook::isWorkbook(file)) return false;
    try {
        int filled = 0;
        for (const auto& sheet : sheetsOf(file))
            filled += holdsACell(*sheet, [](std::string_view cell) { return !cell.empty(); }) ? 1 : 0;
        return filled > 1;
    } catch (const Refusal&) {
        return true;
    }
}

bool workbookMentions(const QByteArray& file, const QStringList& words) {
    QStringList patterns;
    for (const QString& word : words)
        if (!word.isEmpty()) patterns << QRegularExpression::escape(searchable(word));
    const QRegularExpression any(R"((?<![\p{L}\d])()" + patterns.join('|') + R"()(?![\p{L}\d]))");
    const auto mentions = [&](const QString& text) { return searchable(text).contains(any); };
    try {
        return std::ranges::any_of(sheetsOf(file), [&](const auto& sheet) {
            return mentions(sheet->sheetName()) ||
                   holdsACell(*sheet, [&](std::string_view cell) { return mentions(qs(std::string(cell))); });
        });
    } catch (const Refusal&) {
        return true;
    }
}

} // namespace mesor
