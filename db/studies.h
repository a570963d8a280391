#pragma once

#include "core/clinic/worklist.h"
#include "core/study/case.h"
#include "db/sources.h"

namespace mesor::db {

/// The study was never in the records, or has been erased or removed.
class StudyGone : public Refusal {
public:
    using Refusal::Refusal;
};
[[noreturn]] void refuseMissingStudy(Id id);

struct StoredStudy {
    Id id = 0;
    Id patientId = 0;
    Study study;
    bool healthy = false;
};

Id addStudy(Database& database, Id patientId, Id sourceId, const QString& sourceName, const Study& study, Instant now);
StoredStudy loadStudy(Database& database, Id id);
/// Replaces what replay made of the study's signals.
void storeReplays(Database& database, Id id, const Study& study);
/// Gives a home diary that was never signed more readings. Nothing else ever changes a study's readings.
void extendReadings(Database& database, Id id, const Study& extended);
/// The patient's studies, other than home diaries, that have a reading in the span.
std::vector<Id> recordingsDuring(Database& database, Id patientId, WallSpan span);
/// The patient's home diaries that have a reading in the span, the latest stored first.
std::vector<Id> homeDiariesDuring(Database& database, Id patientId, WallSpan span);
/// Those with the caution `identity-differs`.
std::vector<Id> studiesThatNameSomeoneElse(Database& database);
std::vector<Id> studiesOf(Database& database, Id patientId);

void setOwner(Database& database, Id id, Id patientId);
void setState(Database& database, Id id, StudyState state);
void setHealthy(Database& database, Id id, bool healthy);
std::vector<Id> healthyStudies(Database& database);
/// The studies whose readings no longer match the fingerprint that they were stored with.
std::vector<Id> studiesWithOtherReadings(Database& database);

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
