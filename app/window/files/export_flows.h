#pragma once

#include "app/usecases/desk.h"
#include "db/worklist.h"

namespace mesor::ui {
class MainWindow;
}

namespace mesor::app {

void saveReportPdf(Desk& desk, ui::MainWindow& window, db::Id study);
void exportInteractively(Desk& desk, ui::MainWindow& window, db::Id study);
void exportCohortInteractively(Desk& desk, ui::MainWindow& window, const db::WorklistFilter& filter);

} // namespace mesor::app
