#include "app/usecases/recordings.h"

#include "app/usecases/results.h"
#include "db/edits.h"
#include "db/studies.h"
#include "db/upgrades.h"

#include <QCoreApplication>

namespace mesor::app {

Archive archiveOf(Desk& desk, db::Id id) {
    const db::Transaction transaction(desk.records(), db::Transaction::Mode::Read);
    desk.require(Permission::ViewPatients);
    return loadArchive(desk.records(), id);
}

void storeReplay(Desk& desk, db::Id id, const Study& replayed) {
    db::Transaction transaction(desk.records());
    desk.require(Permission::Review);
    db::storeReplays(desk.records(), id, replayed);
    Origin origin = db::loadStudy(desk.records(), id).study.origin;
    if (origin.lateSignals == LateSignals::Stored && !hasSignals(replayed)) origin.lateSignals = LateSignals::None;
    origin.profile = replayed.origin.profile;
    db::setOrigin(desk.records(), id, origin);
    const db::StoredReview current = db::loadReview(desk.records(), id);
    addRevision(desk, id, current.revision, current.review,
                QCoreApplication::translate("Recordings", "Replay the signals again"));
    transaction.commit();
}

} // namespace mesor::app
