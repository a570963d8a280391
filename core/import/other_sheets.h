#pragma once

// Only one sheet of a workbook is read. The others may be other patients'.

#include <QStringList>

namespace mesor {

/// Whether the file is a workbook with anything on more than one sheet.
bool hasOtherSheets(const QByteArray& file);
/// Whether any of these stands as a word in a cell of the workbook, or in the name of a sheet.
bool workbookMentions(const QByteArray& file, const QStringList& words);

} // namespace mesor
