#include "tests/app/support/clinic.h"

#include "app/usecases/accounts.h"
#include "app/usecases/exporting.h"
#include "app/usecases/importing.h"
#include "app/usecases/patient_data.h"
#include "core/export/csv_writer.h"
#include "core/formats/files.h"
#include "core/interpretation/interpret.h"
#include "core/storage/codes.h"
#include "tests/support/workbook_samples.h"

namespace mesor::test {

Study later(Study study, int days) {
    for (Reading& reading : study.readings)
        reading.time.wall += days * oneDay;
    return study;
}

db::Id store(app::Desk& desk, const Study& study, const QString& patientCode) {
    return app::importStudies(desk, {{"test.csv", writeReadingsCsv(makeCase(study))}, {{study}}}, {patientCode})
        .at(0)
        .studyId;
}

void change(app::Desk& desk, db::Id id, const std::function<void(Review&)>& edit) {
    app::OpenedStudy opened = app::reloadStudy(desk, id);
    edit(opened.subject.review);
    app::saveReview(desk, id, opened.revision, opened.subject.review, "edit");
}

Signature sign(app::Desk& desk, db::Id id, const QString& reason) {
    return app::signStudy(desk, app::reloadStudy(desk, id), {"Test signer", reason});
}

QByteArray reportOf(app::Desk& desk, db::Id id, std::optional<int> amendment) {
    const Folder folder;
    app::exportStudy(desk, id, "pdf", folder.filePath("r.pdf"), {.amendment = amendment});
    return readFile(folder.filePath("r.pdf"));
}

QByteArrayList rowsNaming(const Study& study, const Patient& named) {
    const QString born = named.birthDate ? toQt(*named.birthDate).toString(Qt::ISODate) : QString();
    QByteArrayList rows{"patient id,family name,given name,date of birth,time,systolic,diastolic,comment"};
    for (const Reading& each : study.readings)
        rows << QStringList{qs(named.code),
                            qs(named.familyName),
                            qs(named.givenName),
                            born,
                            toQt(each.time.wall).toString("yyyy-MM-dd HH:mm"),
                            QString::number(*each.values.systolic),
                            QString::number(*each.values.diastolic),
                            qs(each.comment)}
                    .join(',')
                    .toUtf8();
    return rows;
}

app::Imported storeNaming(app::Desk& desk, const Study& study, const Patient& named, const QString& patientCode) {
    const Folder folder;
    return app::importStudies(desk, app::readIncoming(folder.write("named.csv", rowsNaming(study, named).join('\n'))),
                              {patientCode})
        .at(0);
}

QByteArray workbookOf(const std::vector<QByteArrayList>& sheets) {
    QByteArrayList parts;
    for (const QByteArrayList& rows : sheets) {
        parts << QByteArray();
        for (const QByteArray& row : rows)
            parts.last() += sheetRow(row.split(','));
    }
    return zipped(workbookParts(parts));
}

QByteArray gdt(const QList<std::pair<int, QByteArray>>& fields) {
    QByteArray bytes;
    for (const auto& [field, content] : fields)
        bytes +=
            QString::asprintf("%03d%04d", static_cast<int>(content.size()) + 9, field).toLatin1() + content + "\r\n";
    return bytes;
}

std::map<QString, QByteArray> handedOver(app::Desk& desk, const QString& patientCode) {
    const Folder folder;
    app::handOverPatient(desk, patientCode, folder.filePath("out"));
    std::map<QString, QByteArray> files;
    for (const QFileInfo& file : QDir(folder.filePath("out")).entryInfoList(QDir::Files))
        files[file.fileName()] = readFile(file.filePath());
    return files;
}

void addAccounts(app::Desk& desk) {
    for (const Role role : {Role::Administrator, Role::Doctor, Role::Nurse, Role::Technician}) {
        app::saveAccount(desk, {codeOf(role), std::string("Test ") + codeOf(role), role}, testPassword);
        if (role == Role::Administrator) desk.signIn("administrator", testPassword);
    }
}

} // namespace mesor::test
