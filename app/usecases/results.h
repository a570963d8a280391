#pragma once

// Steps that the use cases share. They run inside their caller's transaction, and on its permission.

#include "app/usecases/reviewing.h"
#include "core/formats/archive.h"
#include "db/patients.h"

namespace mesor::app {

OpenedStudy loadCase(db::Database& records, db::Id id);
/// Brings the stored result and state into line with the stored study, edits and patient. Returns the patient's id.
db::Id refreshResult(db::Database& records, db::Id id);
/// Stores a review, its result and an entry in the audit trail.
int addRevision(Desk& desk, db::Id id, int basedOnRevision, const Review& review, const QString& action);

Archive loadArchive(db::Database& records, db::Id id);

/// A hash of what a signed report rests on besides its review: the patient, the birth date and the replayed values.
QString signingBasis(db::Id patientId, const Case& subject);

/// Makes the patient if the code is new, with these details unless they are those of someone with another code.
db::StoredPatient patientWithCode(db::Database& records, const QString& code, Patient patient = {});
/// Unless a person chose the band, the library's band for this patient's sex and age, or else the built-in one.
Review withMatchingBand(db::Database& records, Review review, const Study& study, const Patient& patient);

} // namespace mesor::app
