#pragma once

#include "app/usecases/desk.h"
#include "db/patients.h"
#include "db/worklist.h"

namespace mesor::app {

db::StoredPatient openPatient(Desk& desk, db::Id id);
std::optional<db::StoredPatient> patientByCode(Desk& desk, const QString& code);
/// Orders, patients wearing a unit, then the studies in the filter's order, then patients without one. In the order
/// Urgent, the urgent studies that wait for review go before all of those.
std::vector<WorklistEntry> worklist(Desk& desk, const db::WorklistFilter& filter);
/// With their headlines in the language in use.
std::vector<WorklistEntry> studiesOfPatient(Desk& desk, db::Id patient);
StageCounts countStages(Desk& desk, const QString& search);
std::vector<PatientEntry> listPatients(Desk& desk, const db::WorklistFilter& filter);

/// The patient with this code, and how many studies they have. An administrator may ask too, before erasing or handing
/// over, and that is audited.
std::optional<PatientEntry> describePatient(Desk& desk, const QString& code);
/// The patients, other than `self`, who are probably this person.
std::vector<PatientEntry> lookalikesOf(Desk& desk, const Patient& patient, db::Id self = 0);

/// Adds the patient if `stored.id` is 0, and otherwise changes them. If another desk has changed them since
/// `stored.revision`, the two changes are joined where `asOpened` is given and they do not clash; otherwise it refuses.
db::StoredPatient savePatient(Desk& desk, const db::StoredPatient& stored, const std::optional<Patient>& asOpened = {});
/// The patient whom a person chose, as they are now. One with the id 0 is added.
db::StoredPatient storeChosen(Desk& desk, const PatientEntry& chosen);
/// How many signed reports would go back to review if the patient had these details.
int signaturesAtStake(Desk& desk, db::Id patient, const Patient& details);

struct Merge {
    Patient patient; ///< As they are afterwards.
    int studiesMoved = 0;
    int signaturesTakenBack = 0;
};
/// Makes one patient of two. `kept` keeps its details and takes what it lacks from `duplicate`, whose code goes on
/// finding the patient. A signed report stays signed unless its birth date is not the one that is kept.
Merge mergePatients(Desk& desk, db::Id duplicate, db::Id kept);
/// What mergePatients() would do.
Merge previewMerge(Desk& desk, db::Id duplicate, db::Id kept);

} // namespace mesor::app
