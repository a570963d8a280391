#pragma once

#include "db/database.h"

namespace mesor::db {

/// Other patients' studies that came in one file with this patient's.
std::vector<Id> studiesSharingAFile(Database& database, Id patientId);
/// Removes the patient and everything of theirs. Any studiesSharingAFile() must first be given files of their own.
void erasePatient(Database& database, Id patientId);

} // namespace mesor::db
