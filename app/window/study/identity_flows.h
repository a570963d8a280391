#pragma once

// The questions that settle whose a study is, and who a patient is.

#include "app/usecases/practice.h"

class QWidget;

namespace mesor::ui {
class MainWindow;
}

namespace mesor::app {

class StudyController;

bool agreesToTakeSignaturesBack(QWidget& window, const QString& question, int signatures, const QString& answer);
/// Sets the details that the open study's file gave beside the patient's, and does what the user decides.
void settleIdentity(Desk& desk, ui::MainWindow& window, StudyController& study);
/// Likewise for a practice system's request.
void settleRequest(Desk& desk, QWidget& window, const OpenedRequest& request);
/// Asks which limits hold, where an archive brought others than the patient's.
void settleLimits(Desk& desk, QWidget& window, StudyController& study);
bool moveInteractively(Desk& desk, ui::MainWindow& window, StudyController& study);
bool removeInteractively(Desk& desk, ui::MainWindow& window, StudyController& study);
/// Returns the patient who was kept.
std::optional<db::Id> mergeInteractively(Desk& desk, ui::MainWindow& window, db::Id patient);

} // namespace mesor::app
