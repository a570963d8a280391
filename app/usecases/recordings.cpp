#include "app/usecases/recordings.h"

#include "app/usecases/results.h"
#include "db/edits.h"
#include "db/studies.h"

#include <QCoreApplication>

namespace mesor::app {

Archive archiveOf(Desk& desk, db::Id id) {
    Case subject = openStudy(desk, id).subject;
    const QByteArray received = db::loadSource(desk.records(), id).content;
    Archive archive = isArchive(received) ? readArchive(received) : Archive{std::move(subject.study)};
    archive.patient = std::move(subject.patient);
    archive.review = std::move(subject.review);
    return archive;
}

void storeReplay(Desk& desk, db::Id id, const Study& replayed) {
    db::Transaction transaction(desk.records());
    db::storeReplays(desk.records(), id, replayed);
    const db::StoredReview current = db::loadReview(desk.records(), id);
    saveReview(desk, id, current.revision, current.review,
               QCoreApplication::translate("Recordings", "Replay the signals again"));
    transaction.commit();
}

} // namespace mesor::app
