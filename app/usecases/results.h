#pragma once

// Steps that the use cases share. They open no transaction and check no permission, so their caller must do both.

#include "app/usecases/reviewing.h"
#include "core/storage/archive.h"
#include "db/patients.h"
#include "db/studies.h"

namespace mesor::app {

OpenedStudy loadCase(db::Database& records, db::Id id);
/// Keeps what the worklist shows of the study.
void storeListing(db::Database& records, const OpenedStudy& opened);
/// Puts the entries' listings, which are kept in English, into the language in use. This one opens its own transaction.
void translateListings(db::Database& records, std::vector<WorklistEntry>& entries);
/// Brings the stored result and state into line with the stored study, edits and patient. Returns the patient's id.
db::Id refreshResult(db::Database& records, db::Id id);
/// Stores a review, its result and an entry in the audit trail.
int addRevision(Desk& desk, db::Id id, int basedOnRevision, const Review& review, const QString& action);

Archive loadArchive(db::Database& records, db::Id id);

/// A file with this study alone, with any signals and no identity. It is kept in place of a received file that holds
/// other patients too.
db::Source studyAloneFrom(const Study& study, const QByteArray& received);

/// Gives each study that came in this file an extract of its own part in its place, and drops the file.
void replaceFileWithExtracts(db::Database& records, db::Id sourceId);
/// Call it before a study leaves its file. If the file goes on serving other patients, it could no longer be found to
/// be this one's too, so it is replaced with extracts.
void partFromSharedFile(db::Database& records, db::Id study);

/// Adds the patient whom the file named to the study's origin. That is compared with whichever patient the study is
/// filed under, now or after a move.
Origin withPatientNamedInFile(Origin origin, const Patient& inFile);

db::StoredPatient knownPatient(db::Database& records, const QString& code);
/// Gives the review the library's band for this patient's sex and age, or else the built-in one. A band that a person
/// chose is left alone.
Review withMatchingBand(db::Database& records, Review review, const Study& study, const Patient& patient);

} // namespace mesor::app
