#pragma once

#include "core/formats/rows/rows.h"
#include "core/formats/table/headings.h"

#include <QByteArray>

namespace mesor::table {

/// The sheets of a workbook, or a text split by each usual separator in turn. Without a `codePage`, text that is not
/// Unicode is read in the one that makes most of its headings known. Refuses a file that is neither a workbook nor
/// text, and one with more rows than the vocabulary allows.
Sources openSources(const QByteArray& bytes, const QString& codePage, const Vocabulary& vocabulary,
                    QStringList& warnings);

} // namespace mesor::table
