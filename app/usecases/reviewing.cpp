#include "app/usecases/reviewing.h"

#include "app/usecases/results.h"
#include "db/edits.h"

namespace mesor::app {

OpenedStudy openStudy(Desk& desk, db::Id id) {
    db::Transaction transaction(desk.records(), db::Transaction::Mode::Read);
    return loadCase(desk.records(), id);
}

int saveReview(Desk& desk, db::Id id, int basedOnRevision, const Review& review, const QString& action) {
    db::Transaction transaction(desk.records());
    const int revision = db::saveReview(desk.records(), id, basedOnRevision, review, {desk.now(), {}, action});
    refreshResult(desk.records(), id);
    transaction.commit();
    return revision;
}

std::vector<WorklistEntry> listStudies(Desk& desk, const db::WorklistFilter& filter) {
    return db::findStudies(desk.records(), filter);
}

} // namespace mesor::app
