#pragma once

#include "app/usecases/desk.h"
#include "core/study/analysis.h"
#include "db/worklist.h"

namespace mesor::app {

struct OpenedStudy {
    db::Id id = 0;
    db::Id patientId = 0;
    int revision = 0;
    Case subject;
};

/// The result is worked out afresh from the stored readings and edits.
OpenedStudy openStudy(Desk& desk, db::Id id);

/// Stores the review and its result together, and returns the new revision. Throws db::EditConflict if the study has
/// been changed since `basedOnRevision`.
int saveReview(Desk& desk, db::Id id, int basedOnRevision, const Review& review, const QString& action);

std::vector<WorklistEntry> listStudies(Desk& desk, const db::WorklistFilter& filter = {});

} // namespace mesor::app
