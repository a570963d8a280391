#pragma once

// Steps that the use cases share. They run inside their caller's transaction.

#include "app/usecases/reviewing.h"
#include "db/patients.h"

namespace mesor::app {

OpenedStudy loadCase(db::Database& records, db::Id id);
/// Brings the stored result into line with the stored study, edits and patient.
void refreshResult(db::Database& records, db::Id id);

/// Makes the patient if the code is new, with these details unless they are those of someone with another code.
db::StoredPatient patientWithCode(db::Database& records, const QString& code, Patient patient = {});

} // namespace mesor::app
