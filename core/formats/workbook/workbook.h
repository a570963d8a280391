#pragma once

// This folder reads xlsx workbooks. A workbook is a zip file of XML parts, which package.h unpacks as they are read,
// within the limits on size. openSheets(), here, finds the sheets and loads the strings and styles that they share.
//
// sheet_rows.h gives each sheet as a RowSource whose cells are text, so core/formats/table can read it as it reads a
// CSV file. number_formats.h writes out the dates, times and percentages, which a workbook stores as plain numbers.
// old_workbook.h gives the sheets of the older .xls format in the same way.

#include "core/formats/rows/rows.h"

#include <QStringList>

namespace mesor::workbook {

/// Whether the file is a zip file, as .xlsx is, or a compound file, as .xls is. openSheets() refuses the other kinds of
/// these.
bool isWorkbook(const QByteArray& bytes);

/// In the workbook's order. The hidden sheets of an .xlsx workbook come last.
table::Sources openSheets(const QByteArray& bytes, qint64 mostLines, QStringList& warnings);

} // namespace mesor::workbook
