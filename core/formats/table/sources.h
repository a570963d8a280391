#pragma once

#include "core/formats/rows/rows.h"

#include <QStringList>

namespace mesor::table {

/// The sheets of a workbook, or a text split by each usual separator in turn. Refuses a file that is neither a workbook
/// nor text, and one with more than `mostLines` rows.
Sources openSources(const QByteArray& bytes, const QString& codePage, qint64 mostLines, QStringList& warnings);

} // namespace mesor::table
