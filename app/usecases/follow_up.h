#pragma once

#include "app/usecases/desk.h"
#include "core/study/case.h"

namespace mesor::app {

/// The most studies that are compared at once. More would not fit on a page, or be told apart on the chart.
inline constexpr std::size_t mostCompared = 4;

/// The chosen studies of a patient, the earliest first; with none chosen, the latest ones. Home readings are left out.
std::vector<Case> followUp(Desk& desk, db::Id patient, const std::vector<db::Id>& chosen = {});
/// The same patient's latest study of the same kind before this one. A study without a date has none, and is none.
std::optional<Case> lastVisit(Desk& desk, db::Id patient, db::Id study, const Analysis& analysis);

} // namespace mesor::app
