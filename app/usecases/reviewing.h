#pragma once

#include "app/usecases/desk.h"
#include "core/clinic/signature.h"
#include "core/study/case.h"
#include "db/worklist.h"

namespace mesor::app {

struct OpenedStudy {
    db::Id id = 0;
    db::Id patientId = 0;
    int revision = 0;
    Case subject;
    /// The clinic has marked it as a healthy person's, to build normal bands from.
    bool healthy = false;
    SigningState signing;
    /// The result's JSON as it was signed. Empty unless the study is signed now.
    QByteArray signedResult;
};

/// The result is worked out afresh from the stored readings and edits.
OpenedStudy openStudy(Desk& desk, db::Id id);
/// Like openStudy(), for a study that is already on the screen: it makes no new entry in the audit trail.
OpenedStudy reloadStudy(Desk& desk, db::Id id);

/// The permission that is needed to change `before` into `after`.
Permission permissionFor(const Review& before, const Review& after);

/// Stores the review and its result together, and returns the new revision. Throws db::EditConflict if the study has
/// been changed since `basedOnRevision`. A signed study goes back to review, for an amendment.
int saveReview(Desk& desk, db::Id id, int basedOnRevision, const Review& review, const QString& action);

/// Files the study under another patient, who is made if the code is new.
void moveStudy(Desk& desk, db::Id id, const QString& patientCode);

std::vector<WorklistEntry> listStudies(Desk& desk, const db::WorklistFilter& filter = {});

} // namespace mesor::app
