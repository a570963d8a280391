#pragma once

// What the flows share that have the user choose a patient.

#include "app/usecases/desk.h"
#include "ui/forms/patient_picker.h"

namespace mesor::ui {
class FormDialog;
}

namespace mesor::app {

/// A role that sees no patients finds them by their whole code only.
ui::PatientDirectory directoryOf(Desk& desk);
ui::PatientPicker* addPicker(ui::FormDialog& dialog, Desk& desk, ui::PatientPicker::Offers offers);
/// Refuses if nobody has been chosen.
PatientEntry chosenIn(const ui::PatientPicker& picker);

} // namespace mesor::app
