#pragma once

#include "core/clinic/worklist.h"
#include "db/database.h"

namespace mesor::db {

struct WorklistFilter {
    /// Every word must occur in the patient's code or name, or be the birth date or its year.
    QString search;
    std::optional<StudyState> state;
    std::optional<Id> patientId;
    std::optional<int> most;
    bool toPrintOnly = false;
    bool urgentOnly = false;
    WorklistOrder order;
};

/// In the filter's order, where Urgent is the same as Recorded.
std::vector<WorklistEntry> findStudies(Database& database, const WorklistFilter& filter);
/// Patients who are wearing a unit, whatever the filter's state.
std::vector<WorklistEntry> findFittings(Database& database, const WorklistFilter& filter);
std::vector<WorklistEntry> findPatientsWithoutStudies(Database& database, const WorklistFilter& filter);
/// How many lines the search finds at each stage.
StageCounts countStages(Database& database, const QString& search);
/// By name.
std::vector<PatientEntry> findPatients(Database& database, const WorklistFilter& filter);

} // namespace mesor::db
