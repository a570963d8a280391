#pragma once

// What is done to the open study from the menus.

#include "app/usecases/desk.h"

namespace mesor::ui {
class MainWindow;
}

namespace mesor::app {

class StudyController;

bool signInteractively(Desk& desk, ui::MainWindow& window, StudyController& study);
bool moveInteractively(Desk& desk, ui::MainWindow& window, StudyController& study);
void showHistory(Desk& desk, ui::MainWindow& window, StudyController& study);
void choosePhrase(Desk& desk, ui::MainWindow& window);

} // namespace mesor::app
