#pragma once

// The menu commands that act on the open study.

#include "app/usecases/desk.h"

namespace mesor::ui {
class MainWindow;
}

namespace mesor::app {

class StudyController;

bool signInteractively(Desk& desk, ui::MainWindow& window, StudyController& study);
void showHistory(Desk& desk, ui::MainWindow& window, StudyController& study);
void choosePhrase(Desk& desk, ui::MainWindow& window);

} // namespace mesor::app
