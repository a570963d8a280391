#pragma once

#include "core/study/case.h"
#include "core/wording/text_table.h"

namespace mesor::wording {

/// How this study's figures were reached, for the report's last section.
TextTable methodsTable(const Case& subject);

} // namespace mesor::wording
