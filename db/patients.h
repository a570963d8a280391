#pragma once

#include "core/study/patient.h"
#include "db/database.h"

namespace mesor::db {

struct StoredPatient {
    Id id = 0;
    int revision = 0;
    Patient patient;
};

std::optional<StoredPatient> findPatient(Database& database, const std::string& code);
StoredPatient loadPatient(Database& database, Id id);
/// Refuses an empty code, and one that another patient has.
StoredPatient addPatient(Database& database, const Patient& patient);
/// Also refuses when someone else has changed the patient since `stored.revision`.
StoredPatient updatePatient(Database& database, const StoredPatient& stored);

/// Text without case, accents or apostrophes, as the search compares it.
QString searchable(const QString& text);
/// A pattern for `LIKE ? ESCAPE '!'` that finds the text anywhere. Wildcards in the text match only themselves.
QString containing(QString text);
/// The columns to select from the patients table, named `p`. patientIn() reads them from a row, from position `first`
/// on.
inline constexpr const char* patientColumns =
    "p.id, p.revision, p.code, p.family_name, p.given_name, p.birth_date, p.sex, p.own_limits";
StoredPatient patientIn(const Row& row, std::size_t first = 0);

} // namespace mesor::db
