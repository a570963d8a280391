#pragma once

#include "core/clinic/fitting.h"
#include "ui/report/letterhead.h"

namespace mesor::ui {

/// What a patient takes home: a page of instructions, and a diary sheet for each day.
Pages composeFittingSheets(const Fitting& fitting, const Letterhead& letterhead);

} // namespace mesor::ui
