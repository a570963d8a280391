#pragma once

// Steps that the use cases share. They run inside their caller's transaction, and on its permission.

#include "app/usecases/reviewing.h"
#include "core/storage/archive.h"
#include "db/patients.h"
#include "db/studies.h"

namespace mesor::app {

OpenedStudy loadCase(db::Database& records, db::Id id);
/// Brings the stored result and state into line with the stored study, edits and patient. Returns the patient's id.
db::Id refreshResult(db::Database& records, db::Id id);
/// Stores a review, its result and an entry in the audit trail.
int addRevision(Desk& desk, db::Id id, int basedOnRevision, const Review& review, const QString& action);

Archive loadArchive(db::Database& records, db::Id id);

/// One study alone, with any signals and no identity, to keep in place of a file that holds others too.
db::Source extractOf(const Study& study, const QByteArray& received);

/// Keeps whom the file named, to compare with whichever patient the study is filed under, now or after a move.
Origin withWhomItNamed(Origin origin, const Patient& inFile);

db::StoredPatient knownPatient(db::Database& records, const QString& code);
/// Makes the patient if the code is new. The details fill in what the records lack, unless they are someone else's.
db::StoredPatient findOrAddPatient(db::Database& records, const QString& code, Patient patient = {});
/// Unless a person chose the band, the library's band for this patient's sex and age, or else the built-in one.
Review withMatchingBand(db::Database& records, Review review, const Study& study, const Patient& patient);

} // namespace mesor::app
