#pragma once

#include "core/clinic/known_unit.h"
#include "ui/report/letterhead.h"

namespace mesor::ui {

Pages composeCheckRecord(const KnownUnit& unit, const UnitCheck& check, const Letterhead& letterhead);

} // namespace mesor::ui
