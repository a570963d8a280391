#pragma once

#include "core/bench/bench.h"
#include "ui/report/letterhead.h"

namespace mesor::ui {

Pages composeBenchReport(const Bench& bench, const Letterhead& letterhead);

} // namespace mesor::ui
