#pragma once

#include "core/formats/read_options.h"
#include "core/formats/table/table.h"

namespace mesor::table {

/// Opens a table that has several readings in a row, such as a row for each patient, as one with a row for each
/// reading. Empty if the file is not of that kind. Refuses one whose headings do not tell the readings' times.
std::optional<Table> openWideTable(const QByteArray& bytes, const ReadOptions& options);

} // namespace mesor::table
