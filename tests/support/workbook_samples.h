#pragma once

#include <QByteArray>
#include <QList>

#include <map>

namespace mesor::test {

using Parts = std::map<QByteArray, QByteArray>;

QByteArray zipped(const Parts& parts);

/// The parts of a workbook whose sheets have these rows, as XML. Styles 1 to 5 are a date, a time, both, a percentage
/// and a number with a unit.
Parts workbookParts(const QByteArrayList& sheets, const QByteArray& sharedStrings = {}, bool from1904 = false);

/// A row of cells. Numbers are stored as numbers, a cell that begins with `<` is XML, and the rest are inline strings.
QByteArray sheetRow(const QByteArrayList& cells);

} // namespace mesor::test
