#pragma once

#include "core/study/patient.h"
#include "db/database.h"

namespace mesor::db {

struct StoredPatient {
    Id id = 0;
    int revision = 0;
    Patient patient;
};

/// A code in another case will do, unless a patient has it exactly. These two give the patient whom a merged one
/// became.
std::optional<StoredPatient> findPatient(Database& database, const std::string& code);
StoredPatient loadPatient(Database& database, Id id);
/// The records that were merged into this patient, as they were then.
std::vector<StoredPatient> formerRecords(Database& database, Id id);
bool hasStudiesOrWearsAUnit(Database& database, Id id);

/// These three are for app/usecases/patient_changes.h alone, which checks and audits. An empty code is refused.
StoredPatient addPatient(Database& database, const Patient& patient);
StoredPatient updatePatient(Database& database, const StoredPatient& stored);
void mergePatient(Database& database, Id from, Id into);

/// A pattern for `LIKE ? ESCAPE '!'` that finds the text anywhere. Wildcards in the text match only themselves.
QString containing(QString text);
/// The columns to select from the patients table, named `p`. patientIn() reads them from a row, from position `first`
/// on.
inline constexpr const char* patientColumns =
    "p.id, p.revision, p.code, p.family_name, p.given_name, p.birth_date, p.sex, p.own_limits";
StoredPatient patientIn(const Row& row, std::size_t first = 0);

} // namespace mesor::db
