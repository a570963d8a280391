#pragma once

// This folder reads xlsx workbooks. A workbook is a zip file of XML parts, which package.h unpacks as they are read,
// within the limits on size. openSheets(), here, finds the sheets and loads the strings and styles that they share.
//
// sheet_rows.h gives each sheet as a RowSource whose cells are text, so core/formats/table can read it as it reads a
// CSV file. number_formats.h writes out the dates, times and percentages, which a workbook stores as plain numbers.

#include "core/formats/rows/rows.h"

namespace mesor::workbook {

/// Every xlsx workbook is a zip file. openSheets() refuses the other kinds.
bool isZip(const QByteArray& bytes);

/// In the workbook's order, with hidden sheets last.
table::Sources openSheets(const QByteArray& bytes, qint64 mostLines);

} // namespace mesor::workbook
