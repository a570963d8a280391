#pragma once

#include "core/clinic/worklist.h"
#include "core/study/case.h"
#include "db/database.h"

namespace mesor::db {

/// A file or download, byte for byte as it was received.
struct Source {
    QString name;
    QByteArray content;
};

struct StoredStudy {
    Id id = 0;
    Id patientId = 0;
    Study study;
    bool healthy = false;
};

/// Stores a received file and returns its id. It is kept only once, however many studies come from it.
Id storeSource(Database& database, const QByteArray& content);
Source loadSource(Database& database, Id studyId);
void replaceSource(Database& database, Id studyId, const Source& source);
/// Whether another patient's study came in the same file.
bool sharesItsFile(Database& database, Id studyId);

Id addStudy(Database& database, Id patientId, Id sourceId, const QString& sourceName, const Study& study, Instant now);
StoredStudy loadStudy(Database& database, Id id);
/// Replaces what replay made of the study's signals.
void storeReplays(Database& database, Id id, const Study& study);
std::vector<Id> studiesOf(Database& database, Id patientId);

void setOwner(Database& database, Id id, Id patientId);
void setState(Database& database, Id id, StudyState state);
void setHealthy(Database& database, Id id, bool healthy);
std::vector<Id> healthyStudies(Database& database);
/// The studies whose readings no longer match the fingerprint that they were stored with.
std::vector<Id> studiesWithOtherReadings(Database& database);

struct StudyAndOwner {
    Id studyId = 0;
    Id patientId = 0;
};
/// The stored studies that have the same pressures at the same times, whatever file they came from. One without
/// signals is not the same as one with them, since taking it for one would lose the signals.
std::vector<StudyAndOwner> findStudiesWithSameReadings(Database& database, const Study& study);

/// Keeps the current result, for the worklist and for other programs that read the records.
void storeResult(Database& database, Id studyId, const Case& subject);
/// Makes a result that was signed the current one again, after an edit was undone. It may come from another version of
/// Mesor.
void restoreResult(Database& database, Id studyId, const QByteArray& signedResult, const std::string& engineVersion,
                   const Stamp& start);

} // namespace mesor::db
