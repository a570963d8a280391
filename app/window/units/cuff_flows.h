#pragma once

#include "app/usecases/unit_session.h"

class QWidget;

namespace mesor::ui {
class MainWindow;
}

namespace mesor::app {

/// Guides the pressure check and the leak test, and keeps the result.
void checkInteractively(Desk& desk, ui::MainWindow& window, UnitSession unit);
void noteCheckInteractively(Desk& desk, QWidget& window, const std::string& key);
void editCheckLimits(Desk& desk, QWidget& window);
void takeTestReadingInteractively(Desk& desk, QWidget& window, UnitSession unit);

} // namespace mesor::app
