#include "app/usecases/importing.h"

#include "app/usecases/clinic.h"
#include "app/usecases/results.h"
#include "core/exchange/gdt.h"
#include "core/formats/files.h"
#include "core/formats/sha256.h"
#include "core/formats/signals/measurement_file.h"
#include "core/interpretation/interpret.h"
#include "core/storage/documents.h"
#include "core/wording/local_formats.h"
#include "db/edits.h"
#include "db/library.h"
#include "db/patients.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <set>

namespace mesor::app {
namespace {

Imported findStoredCopy(db::Database& records, const Study& study, db::Id patientId) {
    Imported result;
    for (const db::StudyAndOwner& copy : db::findStudiesWithSameReadings(records, study)) {
        if (copy.patientId == patientId) return {copy.studyId, true};
        result.copyUnderAnotherPatient = copy.studyId;
    }
    return result;
}

QString columnsKey(const QStringList& headings) {
    return "columns." + QString::fromLatin1(sha256(headings.join('\n').toUtf8()).left(16).toHex());
}

} // namespace

IncomingFile readIncoming(const QString& path, const ReadOptions& options, const Progress& progress) {
    IncomingFile file{.source = {QFileInfo(path).fileName(), readFile(path)}};
    file.content = readStudyFile(file.source.content, file.source.name, options, progress);
    return file;
}

FileKind kindOfFile(const QString& path) {
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) return FileKind::Studies;
    // A workbook is a zip file, which starts with "PK" and must be read whole to be recognised. For other files the
    // start is enough.
    const QByteArray start = file.read(file.peek(2) == "PK" ? mostFileBytes : 4096);
    return isGdt(start)               ? FileKind::PracticeRequest
           : isMeasurementFile(start) ? FileKind::Measurement
                                      : FileKind::Studies;
}

std::map<QString, QString> rememberedColumns(Desk& desk, const QStringList& headings) {
    std::map<QString, QString> columns;
    const QString stored = db::setting(desk.records(), columnsKey(headings));
    const QJsonObject json = stored.isEmpty() ? QJsonObject() : parseDocument(stored);
    for (const QString& heading : json.keys())
        columns[heading] = json[heading].toString();
    return columns;
}

void rememberColumns(Desk& desk, const QStringList& headings, const std::map<QString, QString>& columns) {
    desk.require(Permission::EnterNotes);
    QJsonObject json;
    for (const auto& [heading, role] : columns)
        json[heading] = role;
    db::setSetting(desk.records(), columnsKey(headings), documentText(json));
}

std::vector<Imported> importStudies(Desk& desk, const IncomingFile& file, const QStringList& patientCodes) {
    db::Database& records = desk.records();
    db::Transaction transaction(records);
    desk.require(Permission::EnterNotes);
    struct Pending {
        int position;
        db::StoredPatient patient;
    };
    // Every study is looked for in the records before any is stored. Otherwise two studies of this file with the same
    // readings would be taken for one.
    std::vector<Pending> pending;
    std::vector<Imported> results;
    for (int i = 0; i < std::ssize(file.content.studies); ++i) {
        if (patientCodes.value(i).isEmpty()) continue;
        pending.push_back({i, findOrAddPatient(records, patientCodes[i], file.content.patientOf(i))});
        results.push_back(findStoredCopy(records, file.content.studies[i], pending.back().patient.id));
    }
    const Review fresh{.settings = {.guideline = defaultGuideline(desk), .alerts = clinicAlertLevels(desk)}};
    // The file is kept whole only if everyone in it gets a study from it. Erasing finds a person's files through their
    // studies, and would otherwise miss this one.
    std::set<QString> owners;
    for (std::size_t i = 0; i < pending.size(); ++i)
        if (!results[i].alreadyStored) owners.insert(patientCodes[pending[i].position]);
    const bool keepWhole =
        patientCodes.size() == std::ssize(file.content.studies) &&
        std::ranges::all_of(patientCodes, [&](const QString& code) { return owners.contains(code); });
    std::optional<db::Id> sourceId;
    for (std::size_t i = 0; i < pending.size(); ++i) {
        if (results[i].alreadyStored) continue;
        const auto& [position, owner] = pending[i];
        Study study = file.content.studies[position];
        study.origin = withPatientNamedInFile(study.origin, file.content.patientOf(position));
        // An archive keeps the band that it was reviewed with.
        const Review review = file.content.reviewOf(position, withMatchingBand(records, fresh, study, owner.patient));
        const db::Source source = keepWhole ? file.source : studyAloneFrom(study, file.source.content);
        if (!sourceId || !keepWhole) sourceId = db::storeSource(records, source.content);
        const db::Id id = db::addStudy(records, owner.id, *sourceId, source.name, study, desk.now());
        results[i].studyId = id;
        db::saveReview(records, id, 0, review,
                       {desk.now(), desk.actor(), QCoreApplication::translate("Importing", "Import")});
        const wording::PlainFormats plain;
        const OpenedStudy opened{.id = id, .subject = makeCase(study, review, owner.patient)};
        db::storeResult(records, id, opened.subject);
        storeListing(records, opened);
        desk.audit("imported", {owner.id, id});
    }
    transaction.commit();
    return results;
}

QStringList otherOwners(Desk& desk, const IncomingFile& file, const QStringList& patientCodes) {
    db::Database& records = desk.records();
    desk.require(Permission::ViewPatients);
    QStringList owners;
    for (int i = 0; i < std::ssize(file.content.studies); ++i) {
        if (patientCodes.value(i).isEmpty()) continue;
        const auto patient = db::findPatient(records, patientCodes[i].trimmed().toStdString());
        if (const auto copy =
                findStoredCopy(records, file.content.studies[i], patient ? patient->id : 0).copyUnderAnotherPatient)
            owners << qs(db::loadPatient(records, db::loadStudy(records, *copy).patientId).patient.code);
    }
    owners.removeDuplicates();
    return owners;
}

} // namespace mesor::app
