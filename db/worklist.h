#pragma once

#include "core/clinic/fitting.h"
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
    std::optional<Id> studyId;
    bool orderedOnly = false;
    bool notDeliveredOnly = false;
};

/// In the filter's order, where Urgent is the same as Recorded.
std::vector<WorklistEntry> findStudies(Database& database, const WorklistFilter& filter);
/// Patients who are wearing a unit, whatever the filter's state.
std::vector<Fitting> findFittings(Database& database, const WorklistFilter& filter);
std::vector<Order> findOpenOrders(Database& database, const WorklistFilter& filter);
std::vector<WorklistEntry> findPatientsWithoutStudies(Database& database, const WorklistFilter& filter);
/// How many lines the search finds at each stage.
StageCounts countStages(Database& database, const QString& search);
/// By name.
std::vector<PatientEntry> findPatients(Database& database, const WorklistFilter& filter);
/// The patients other than `self` who are probably this person.
std::vector<PatientEntry> findLookalikes(Database& database, const Patient& patient, Id self);

} // namespace mesor::db
