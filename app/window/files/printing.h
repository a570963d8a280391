#pragma once

#include "app/usecases/desk.h"
#include "ui/report/printing.h"

namespace mesor::ui {
class MainWindow;
}

namespace mesor::app {

/// `compose` is called with the paper that the user has chosen by then.
void printDocuments(Desk& desk, ui::MainWindow& window, bool previewFirst,
                    const std::function<std::vector<ui::Printable>(const QPageSize&)>& compose);
void printReports(Desk& desk, ui::MainWindow& window, bool previewFirst, const std::vector<db::Id>& studies);

} // namespace mesor::app
