#pragma once

#include "core/formats/rows/rows.h"

#include <QStringList>

namespace mesor::workbook {

/// Whether it is a compound file, as an .xls workbook is. So is an .xlsx workbook with a password.
bool isCompoundFile(const QByteArray& bytes);

/// The sheets of an .xls workbook, read with FreeXL. That library passes over formulas and truth values, so a workbook
/// with any gets a warning.
table::Sources openOldSheets(const QByteArray& bytes, QStringList& warnings);

} // namespace mesor::workbook
