#pragma once

#include "app/usecases/desk.h"
#include "core/study/case.h"
#include "ui/report/pages.h"

namespace mesor::app {

/// The most studies that are compared at once. More would not fit on a page, or be told apart on the chart.
inline constexpr std::size_t mostCompared = 4;

/// The chosen studies of a patient, the earliest first; with none chosen, the latest ones. Home readings are left out.
std::vector<Case> followUp(Desk& desk, db::Id patient, const std::vector<db::Id>& chosen = {});
ui::Pages followUpPages(Desk& desk, db::Id patient, const std::vector<db::Id>& chosen, const QPageSize& paper);
void exportFollowUp(Desk& desk, db::Id patient, const std::vector<db::Id>& chosen, const QString& path);

} // namespace mesor::app
