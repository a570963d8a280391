#include "app/usecases/patient_data.h"

#include "app/usecases/results.h"
#include "core/export/csv_writer.h"
#include "core/export/result_json.h"
#include "core/formats/files.h"
#include "core/storage/documents.h"
#include "core/wording/local_formats.h"
#include "db/edits.h"
#include "db/erasing.h"
#include "db/signatures.h"
#include "db/studies.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>

namespace mesor::app {
namespace {

struct PatientData {
    Q_DECLARE_TR_FUNCTIONS(PatientData)
};

QByteArray historyJson(db::Database& records, db::Id id) {
    QJsonArray edits;
    for (const db::EditNote& note : db::editHistory(records, id))
        edits.append(QJsonObject{
            {"time",
             QDateTime::fromSecsSinceEpoch(note.time.time_since_epoch().count(), Qt::UTC).toString(Qt::ISODate)},
            {"author", note.author},
            {"action", note.action},
            {"review", toJson(db::loadReview(records, id, static_cast<int>(edits.size()) + 1).review)}});
    return QJsonDocument(edits).toJson();
}

void writeStudy(db::Database& records, db::Id id, const QString& stem) {
    const wording::PlainFormats plain;
    const OpenedStudy opened = loadCase(records, id);
    writeFile(stem + ".mesor", writeArchive(loadArchive(records, id)));
    writeFile(stem + "-readings.csv", writeReadingsCsv(opened.subject));
    writeFile(stem + "-result.json", resultJson(opened.subject));
    writeFile(stem + "-history.json", historyJson(records, id));
    // A received file that also holds another patient's data is not handed over.
    if (!db::sharesItsFile(records, id)) writeFile(stem + "-as-received", db::loadSource(records, id).content);
    for (const db::SignedReport& report : db::signedReports(records, id))
        if (report.patientId == opened.patientId)
            writeFile(stem + "-signed-" + QString::number(report.signature.amendment) + ".pdf",
                      db::signedPdf(records, id, report.signature.amendment));
}

} // namespace

void handOverPatient(Desk& desk, const QString& patientCode, const QString& folder) {
    db::Database& records = desk.records();
    desk.require(Permission::HandOverPatient);
    const db::StoredPatient stored = knownPatient(records, patientCode);
    if (QFileInfo::exists(folder))
        refuse(PatientData::tr("%1 already exists. Give the name of a new folder.").arg(folder));
    const QTemporaryDir work(QDir::cleanPath(folder) + ".XXXXXX");
    if (!work.isValid()) refuse(PatientData::tr("The folder %1 cannot be made: %2.").arg(folder, work.errorString()));
    {
        const db::Transaction transaction(records, db::Transaction::Mode::Read);
        writeFile(work.filePath("patient.json"), QJsonDocument(toJson(stored.patient)).toJson());
        for (const db::Id id : db::studiesOf(records, stored.id))
            writeStudy(records, id, work.filePath("study-" + QString::number(id)));
    }
    desk.auditAccess("exported", {stored.id}, "all of the patient's data");
    if (!QDir().rename(work.path(), folder)) refuse(PatientData::tr("The folder %1 cannot be made.").arg(folder));
}

int erasePatient(Desk& desk, const QString& patientCode) {
    db::Database& records = desk.records();
    db::Transaction transaction(records);
    desk.require(Permission::Administer);
    const db::Id patient = knownPatient(records, patientCode).id;
    // A received file that is shared with other patients holds this one's data too. Each of their studies gets an
    // extract of its own part in its place.
    for (const db::Id other : db::studiesSharingAFile(records, patient))
        db::replaceSource(records, other,
                          studyAloneFrom(db::loadStudy(records, other).study, db::loadSource(records, other).content));
    const int studies = static_cast<int>(db::studiesOf(records, patient).size());
    db::erasePatient(records, patient);
    desk.audit("erased", {patient}, QString("studies: %1").arg(studies));
    transaction.commit();
    return studies;
}

} // namespace mesor::app
