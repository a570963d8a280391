#pragma once

#include "core/formats/table/rows.h"

#include <QStringList>

#include <memory>

namespace mesor::table {

/// The ways to read one file: a text with each usual separator, or a workbook's sheets.
using Sources = std::vector<std::unique_ptr<RowSource>>;

/// Refuses a file that is neither, and a text of more than `mostLines`.
Sources openSources(const QByteArray& bytes, const QString& codePage, qint64 mostLines, QStringList& warnings);

} // namespace mesor::table
