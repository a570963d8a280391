#include "app/usecases/practice.h"

#include "app/usecases/patient_changes.h"
#include "core/clinic/identity.h"
#include "core/formats/files.h"
#include "db/library.h"
#include "db/orders.h"
#include "db/studies.h"

#include <QCoreApplication>
#include <QDir>
#include <QRegularExpression>

namespace mesor::app {

namespace {

Patient withNamesUncut(db::Database& records, Patient sent) {
    if (const std::optional<db::StoredPatient> known = db::findPatient(records, sent.code))
        for (std::string Patient::*name : {&Patient::familyName, &Patient::givenName})
            if (qs(known->patient.*name).left(longestGdtName).trimmed() == qs(sent.*name))
                sent.*name = known->patient.*name;
    return sent;
}

} // namespace

OpenedRequest openRequest(Desk& desk, const QString& path) {
    const GdtRequest request = readGdtRequest(readFile(path));
    db::Database& records = desk.records();
    db::Transaction transaction(records);
    desk.require(Permission::EnterNotes);
    const Recipient recipient = recipientOf(desk, qs(request.patient.code), withNamesUncut(records, request.patient));
    const db::StoredPatient& stored = recipient.stored;
    OpenedRequest opened{.patientId = stored.id,
                         .detailsDiffer = contradicts(recipient.sent, stored.patient) ||
                                          bornInAnotherYear(stored.patient, request.birthYear) ||
                                          completed(stored.patient, recipient.sent) != stored.patient,
                         .sent = recipient.sent,
                         .birthYear = request.birthYear};
    if (const std::vector<db::Id> studies = db::studiesOf(records, stored.id); request.showResult && !studies.empty())
        opened.studyId = studies.back();
    db::addPracticeRequest(records, stored.id, request.forExamination,
                           {QFileInfo(path).absoluteDir().canonicalPath(), request.route});
    desk.audit("imported", {stored.id}, "GDT request");
    transaction.commit();
    return opened;
}

GdtRoute routeOfAnswer(Desk& desk, db::Id study, const QString& folder) {
    db::Database& records = desk.records();
    const std::optional<db::PracticeRequest> own = db::requestOfStudy(records, study);
    if (const auto there = db::requestFromFolder(records, QDir(folder).canonicalPath(), study)) return there->route;
    if (own) return own->route;
    // Mesor 0.3 and earlier kept only the latest request's route.
    const QStringList last = db::settings(records, {"gdt.practice", "gdt.device", "gdt.characters"});
    return last[2].isEmpty() ? GdtRoute() : GdtRoute{last[0], last[1], last[2].toInt()};
}

QString answerPath(Desk& desk, db::Id study) {
    const std::optional<db::PracticeRequest> request = db::requestOfStudy(desk.records(), study);
    if (!request) return {};
    // By custom, an exchange file is named after its receiver and then its sender.
    const auto shortName = [](QString name) { return name.remove(QRegularExpression("[^A-Za-z0-9_]")).left(4); };
    return QDir(request->folder)
        .filePath(shortName(request->route.practiceSystem) + shortName(request->route.device) + ".gdt");
}

void requireRoomForAnswer(const QString& path, const QByteArray& result) {
    if (!QFileInfo(path).isFile() || QFileInfo(path).size() == 0) return;
    if (const QByteArray there = readFile(path); isGdt(there) && !isSameGdtResult(there, result))
        refuse(
            QCoreApplication::translate(
                "Practice",
                "%1 holds another record that has not been collected yet. Nothing was written. Have the practice system fetch it, or choose another name.")
                .arg(path));
}

} // namespace mesor::app
