#pragma once

#include "app/usecases/desk.h"

class QWidget;

namespace mesor::app {

class StudyController;

void editAnalysisSettings(Desk& desk, QWidget& window, StudyController& study);
void editClinicAlertLevels(Desk& desk, QWidget& window);
void editLanguage(QWidget& window);
void editClinic(Desk& desk, QWidget& window);

} // namespace mesor::app
