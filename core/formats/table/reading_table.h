#pragma once

#include "core/formats/study_file.h"
#include "core/formats/table/table.h"

namespace mesor::table {

/// Opens a table of readings, whether it has one in a row or several.
Table openReadingTable(const QByteArray& bytes, const ReadOptions& options);

/// The studies in a table that was opened with readingVocabulary(), whatever its rows come from.
StudyFile readStudies(Table& table, const QString& fileName, const ReadOptions& options);

} // namespace mesor::table
