#pragma once

#include "core/study/case.h"
#include "ui/report/letterhead.h"

namespace mesor::ui {

/// One patient's studies, the earliest first.
Pages composeFollowUp(const std::vector<Case>& studies, const Letterhead& letterhead);

} // namespace mesor::ui
