#include "app/usecases/patient_data.h"

#include "app/usecases/orders.h"
#include "app/usecases/results.h"
#include "core/clinic/identity.h"
#include "core/export/csv_writer.h"
#include "core/export/result_json.h"
#include "core/formats/files.h"
#include "core/import/other_sheets.h"
#include "core/storage/delivery_documents.h"
#include "core/storage/documents.h"
#include "core/wording/local_formats.h"
#include "db/edits.h"
#include "db/orders.h"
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

// A received file that holds or names another person is not handed over.
bool fileIsTheirsAlone(db::Database& records, db::Id id, db::Id patientId) {
    const std::vector<db::StudyAndOwner> studies = db::studiesFrom(records, db::sourceOf(records, id));
    const Patient patient = db::loadPatient(records, patientId).patient;
    return std::ranges::all_of(studies, [&](const db::StudyAndOwner& each) {
        return each.patientId == patientId && !namesSomeoneElse(db::loadStudy(records, each.studyId).study.origin,
                                                                db::loadReview(records, each.studyId).review, patient);
    });
}

void writeStudy(db::Database& records, db::Id id, const QString& stem) {
    const wording::PlainFormats plain;
    const OpenedStudy opened = loadCase(records, id);
    writeFile(stem + ".mesor", writeArchive(loadArchive(records, id)));
    writeFile(stem + "-readings.csv", writeReadingsCsv(opened.subject));
    writeFile(stem + "-result.json", resultJson(opened.subject));
    writeFile(stem + "-history.json", historyJson(records, id));
    if (fileIsTheirsAlone(records, id, opened.patientId)) {
        std::vector<QByteArray> files = db::earlierFiles(records, id);
        files.insert(files.begin(), db::loadSource(records, id).content);
        for (std::size_t i = 0; i < files.size(); ++i)
            if (!hasOtherSheets(files[i]))
                writeFile(stem + "-as-received" + (i > 0 ? QString("-earlier-%1").arg(i) : QString()), files[i]);
    }
    for (const db::SignedReport& report : db::signedReports(records, id))
        if (db::loadPatient(records, report.patientId).id == opened.patientId)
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
        for (const Order& order : db::ordersWhere(records, "o.patient_id = ?", {stored.id}))
            if (!orderDiffers(order))
                writeFile(work.filePath(QString("order-%1.json").arg(order.id)), QJsonDocument(toJson(order)).toJson());
        for (const db::Id id : db::studiesOf(records, stored.id))
            writeStudy(records, id, work.filePath("study-" + QString::number(id)));
    }
    desk.auditAccess("exported", {stored.id}, "all of the patient's data");
    if (!QDir().rename(work.path(), folder)) refuse(PatientData::tr("The folder %1 cannot be made.").arg(folder));
}

} // namespace mesor::app
