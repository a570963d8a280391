#pragma once

#include "app/usecases/importing.h"

class QWidget;

namespace mesor::app {

/// Takes the user from a file to stored studies: reads it, asks what it leaves open and whose it is, and stores it.
/// Returns nothing if that is cancelled or refused.
std::vector<Imported> importInteractively(Desk& desk, QWidget& window, const QString& path,
                                          const QString& suggestedCode);

/// For dialogs that show whose code is being typed.
std::function<std::optional<Patient>(const QString& code)> patientLookup(Desk& desk);

} // namespace mesor::app
