#pragma once

#include "core/formats/rows/rows.h"
#include "core/formats/table/headings.h"

namespace mesor::table {

/// What a person calls each column: its heading, `Column 3` where it has none, and `SYS (2)` for a second `SYS`.
QStringList columnKeys(const std::vector<std::string>& headings);

/// For each role, the columns that fit it best. There are several only where they fit equally.
std::vector<std::vector<std::size_t>> columnsByRole(const std::vector<std::string>& headings,
                                                    const Vocabulary& vocabulary);

} // namespace mesor::table
