#pragma once

#include "app/usecases/desk.h"

namespace mesor::ui {
class MainWindow;
}

namespace mesor::app {

void previewReports(Desk& desk, ui::MainWindow& window, const std::vector<db::Id>& studies);
void printReports(Desk& desk, ui::MainWindow& window, const std::vector<db::Id>& studies);

} // namespace mesor::app
