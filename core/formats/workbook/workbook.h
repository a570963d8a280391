#pragma once

#include "core/formats/rows/rows.h"

namespace mesor::workbook {

/// Every xlsx workbook is a zip file. openSheets() refuses the other kinds.
bool isZip(const QByteArray& bytes);

/// In the workbook's order, with hidden sheets last.
table::Sources openSheets(const QByteArray& bytes, qint64 mostLines);

} // namespace mesor::workbook
