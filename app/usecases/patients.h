#pragma once

#include "app/usecases/desk.h"
#include "db/patients.h"
#include "db/worklist.h"

namespace mesor::app {

db::StoredPatient openPatient(Desk& desk, db::Id id);
std::optional<db::StoredPatient> patientByCode(Desk& desk, const QString& code);
/// Patients wearing a unit, then the studies in the filter's order, then patients without one. In the order Urgent, the
/// urgent studies that wait for review go before all of those.
std::vector<WorklistEntry> worklist(Desk& desk, const db::WorklistFilter& filter);
StageCounts countStages(Desk& desk, const QString& search);
std::vector<PatientEntry> listPatients(Desk& desk, const db::WorklistFilter& filter);

/// Adds the patient if `stored.id` is 0, and otherwise changes them. The results of the patient's studies are brought
/// up to date, and so is any band that no one chose.
db::StoredPatient savePatient(Desk& desk, const db::StoredPatient& stored);

} // namespace mesor::app
