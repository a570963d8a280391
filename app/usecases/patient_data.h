#pragma once

#include "app/usecases/desk.h"

namespace mesor::app {

/// Writes all that is kept of a patient into a new folder: details, each study as an archive, the files as received,
/// every signed report, and the history of edits. The folder appears whole or not at all.
void handOverPatient(Desk& desk, const QString& patientCode, const QString& folder);

} // namespace mesor::app
