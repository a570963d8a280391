#include "app/usecases/practice.h"

#include "app/usecases/patient_changes.h"
#include "core/clinic/identity.h"
#include "core/formats/files.h"
#include "db/library.h"
#include "db/studies.h"

#include <QDir>
#include <QRegularExpression>

namespace mesor::app {

OpenedRequest openRequest(Desk& desk, const QString& path) {
    const GdtRequest request = readGdtRequest(readFile(path));
    db::Database& records = desk.records();
    db::Transaction transaction(records);
    desk.require(Permission::EnterNotes);
    const Recipient recipient = recipientOf(desk, qs(request.patient.code), request.patient);
    const db::StoredPatient& stored = recipient.stored;
    OpenedRequest opened{.patientId = stored.id,
                         .detailsDiffer = contradicts(recipient.sent, stored.patient) ||
                                          completed(stored.patient, recipient.sent) != stored.patient,
                         .sent = recipient.sent};
    if (const std::vector<db::Id> studies = db::studiesOf(records, stored.id); request.showResult && !studies.empty())
        opened.studyId = studies.back();
    db::setSetting(records, "gdt.practice", request.route.practiceSystem);
    db::setSetting(records, "gdt.device", request.route.device);
    db::setSetting(records, "gdt.characters", QString::number(request.route.characterSet));
    db::setSetting(records, "gdt.folder", QFileInfo(path).absolutePath());
    desk.audit("imported", {stored.id}, "GDT request");
    transaction.commit();
    return opened;
}

GdtRoute lastRoute(Desk& desk) {
    db::Database& records = desk.records();
    if (db::setting(records, "gdt.folder").isEmpty()) return {};
    return {db::setting(records, "gdt.practice"), db::setting(records, "gdt.device"),
            db::setting(records, "gdt.characters").toInt()};
}

QString answerPath(Desk& desk) {
    const QString folder = db::setting(desk.records(), "gdt.folder");
    if (folder.isEmpty()) return {};
    // By custom, an exchange file is named after its receiver and then its sender.
    const auto shortName = [](QString name) { return name.remove(QRegularExpression("[^A-Za-z0-9_]")).left(4); };
    const GdtRoute route = lastRoute(desk);
    return QDir(folder).filePath(shortName(route.practiceSystem) + shortName(route.device) + ".gdt");
}

} // namespace mesor::app
