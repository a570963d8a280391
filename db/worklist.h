#pragma once

#include "core/clinic/worklist.h"
#include "db/database.h"

namespace mesor::db {

struct WorklistFilter {
    QString search; ///< Every word must occur in the patient's code or name.
    std::optional<StudyState> state;
    std::optional<Id> patientId;
    std::optional<int> most;
    std::optional<Instant> signedSince;
    bool urgentOnly = false;
};

/// The latest study first.
std::vector<WorklistEntry> findStudies(Database& database, const WorklistFilter& filter);
/// Patients who are wearing a unit, whatever the filter's state.
std::vector<WorklistEntry> findFittings(Database& database, const WorklistFilter& filter);
std::vector<WorklistEntry> findPatientsWithoutStudies(Database& database, const WorklistFilter& filter);

} // namespace mesor::db
