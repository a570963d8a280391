#pragma once

#include "core/study/analysis.h"
#include "core/wording/text_table.h"

namespace mesor::wording {

/// The means of the central figures that the monitor gave. It has no rows if there are none.
TextTable centralTable(const Analysis& analysis);

/// The same figures of each reading that has any.
TextTable centralReadingsTable(const Analysis& analysis);

} // namespace mesor::wording
