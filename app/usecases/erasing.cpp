#include "app/usecases/erasing.h"

#include "app/usecases/backups.h"
#include "app/usecases/downloading.h"
#include "app/usecases/inbox.h"
#include "app/usecases/results.h"
#include "core/clinic/identity.h"
#include "core/import/other_sheets.h"
#include "core/wording/delivery_words.h"
#include "db/erasing.h"
#include "db/outbox.h"
#include "db/signatures.h"
#include "db/upgrades.h"

#include <QCoreApplication>

#include <set>

namespace mesor::app {
namespace {

struct Erasing {
    Q_DECLARE_TR_FUNCTIONS(Erasing)
};

// A file that is shared with other patients holds this one's data too.
void unshareFiles(db::Database& records, db::Id patient) {
    std::set<db::Id> sources;
    for (const db::Id study : db::studiesOf(records, patient))
        sources.insert(db::sourceOf(records, study));
    for (const db::Id source : sources)
        if (std::ranges::any_of(db::studiesFrom(records, source),
                                [&](const db::StudyAndOwner& each) { return each.patientId != patient; }))
            replaceFileWithExtracts(records, source);
}

// A study that is filed under someone else may have come in a file that named this patient.
void forgetNameInOthersStudies(db::Database& records, const std::vector<db::StoredPatient>& identities) {
    for (const db::Id id : db::studiesThatNameSomeoneElse(records)) {
        db::StoredStudy stored = db::loadStudy(records, id);
        Origin& origin = stored.study.origin;
        const auto isNamed = [&](const db::StoredPatient& each) { return lookAlike(*origin.named, each.patient); };
        if (stored.patientId == identities.back().id || !origin.named || !std::ranges::any_of(identities, isNamed))
            continue;
        origin.named.reset();
        origin.namedSomeoneElse = true;
        db::setOrigin(records, id, origin);
        db::dropEarlierFiles(records, id);
        replaceFileWithExtracts(records, db::sourceOf(records, id));
    }
}

void siftOldWorkbooks(db::Database& records, const std::vector<db::StoredPatient>& identities) {
    QStringList words;
    for (const db::StoredPatient& each : identities)
        words << qs(each.patient.code) << qs(each.patient.familyName);
    for (const db::Id source : db::oldWorkbooks(records)) {
        const std::vector<db::StudyAndOwner> studies = db::studiesFrom(records, source);
        const QByteArray content =
            studies.empty() ? QByteArray() : db::loadSource(records, studies.front().studyId).content;
        if (hasOtherSheets(content)) {
            if (!workbookMentions(content, words)) continue;
            replaceFileWithExtracts(records, source);
            // The stored warning and result named the other sheets. They are read without those names.
            for (const db::StudyAndOwner& each : studies) {
                db::setOrigin(records, each.studyId, db::loadStudy(records, each.studyId).study.origin);
                refreshResult(records, each.studyId);
            }
        }
        db::strikeOldWorkbook(records, source);
    }
}

const char* codeOfRemoval(Removal reason) {
    switch (reason) {
    case Removal::Duplicate: return "duplicate";
    case Removal::TestRecording: return "test recording";
    case Removal::UnknownPatient: return "patient not known";
    case Removal::PatientAsked: break;
    }
    return "the patient asked";
}

} // namespace

Erasure erasePatient(Desk& desk, const QString& patientCode) {
    db::Database& records = desk.records();
    Erasure erasure{.onServer = records.onServer()};
    std::vector<db::StoredPatient> identities;
    {
        db::Transaction transaction(records);
        desk.require(Permission::Administer);
        const db::StoredPatient patient = knownPatient(records, patientCode);
        identities = db::formerRecords(records, patient.id);
        identities.push_back(patient);
        unshareFiles(records, patient.id);
        forgetNameInOthersStudies(records, identities);
        siftOldWorkbooks(records, identities);
        erasure.inboxFiles = dropWaitingFilesOf(records, identities);
        erasure.studies = static_cast<int>(db::studiesOf(records, patient.id).size());
        erasure.deliveries = wording::whatTheHospitalKeeps(db::deliveriesWhere(
            records, "p.id = ? OR p.merged_into = ? OR d.study_id IN (SELECT id FROM studies WHERE patient_id = ?)",
            {patient.id, patient.id, patient.id}));
        db::erasePatient(records, patient.id);
        desk.audit("erased", {patient.id}, QString("studies: %1").arg(erasure.studies));
        transaction.commit();
    }
    removeOrphanedDownloads(desk);
    erasure.rowsRemainOnServer = !db::clearDeletedRows(records);
    erasure.copies = copiesThatHold(desk, identities);
    return erasure;
}

QStringList whatRemains(const Erasure& erasure) {
    QStringList lines = erasure.deliveries;
    if (!erasure.copies.isEmpty()) lines << Erasing::tr("These copies still hold the patient:") << erasure.copies;
    if (!erasure.inboxFiles.isEmpty())
        lines << Erasing::tr("These waiting files were taken off the inbox, and stay in its folder:")
              << erasure.inboxFiles;
    if (erasure.rowsRemainOnServer)
        lines << Erasing::tr(
            "The server's files may still hold the deleted rows. Have its administrator run VACUUM FULL.");
    if (erasure.onServer)
        lines << Erasing::tr("The server's own backups and write-ahead log hold the patient until they are replaced.");
    return lines << Erasing::tr(
               "Mesor cannot reach exports, the inbox folder, printed pages, or copies that were made by other means.");
}

QStringList deliveriesAtStake(Desk& desk, db::Id study) {
    if (!desk.may(Permission::ViewPatients)) desk.require(Permission::Administer);
    return wording::whatTheHospitalKeeps(db::deliveriesWhere(desk.records(), "d.study_id = ?", {study}));
}

void removeStudy(Desk& desk, db::Id id, Removal reason) {
    db::Database& records = desk.records();
    {
        db::Transaction transaction(records);
        const std::size_t signatures = db::signedReports(records, id).size();
        desk.require(signatures > 0 ? Permission::Administer : Permission::Review);
        const db::Id patient = db::loadStudy(records, id).patientId;
        partFromSharedFile(records, id);
        db::removeStudy(records, id);
        desk.audit("removed", {patient, id},
                   QString("%1; signed reports: %2").arg(codeOfRemoval(reason)).arg(signatures));
        transaction.commit();
    }
    removeOrphanedDownloads(desk);
}

} // namespace mesor::app
