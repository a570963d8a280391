#pragma once

#include "core/study/review.h"
#include "db/database.h"

#include <climits>

namespace mesor::db {

struct StoredReview {
    int revision = 0;
    Review review;
};

struct EditNote {
    Instant time;
    QString author;
    QString action;
};

/// Someone else saved a change to the study after it was opened here.
class EditConflict : public Refusal {
public:
    using Refusal::Refusal;
};

/// The latest revision, or the one that is named.
StoredReview loadReview(Database& database, Id studyId, int revision = INT_MAX);

/// Adds a revision and returns its number. Earlier ones stay, so undoing is itself a new revision.
int saveReview(Database& database, Id studyId, int basedOnRevision, const Review& review, const EditNote& note);

/// For a study that has just been added.
void addFirstReview(Database& database, Id studyId, const Review& review, const EditNote& note);
std::vector<EditNote> editHistory(Database& database, Id studyId);

} // namespace mesor::db
