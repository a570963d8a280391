#pragma once

#include "core/formats/rows/rows.h"

#include <QStringList>

namespace mesor::table {

/// Refuses a file that is neither, and a text of more than `mostLines`.
Sources openSources(const QByteArray& bytes, const QString& codePage, qint64 mostLines, QStringList& warnings);

} // namespace mesor::table
