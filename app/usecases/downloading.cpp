#include "app/usecases/downloading.h"

#include "app/usecases/application.h"
#include "app/usecases/cuff_profiles.h"
#include "app/usecases/demo.h"
#include "app/usecases/known_units.h"
#include "app/usecases/results.h"
#include "core/formats/sha256.h"
#include "core/wording/unit_labels.h"
#include "core/wording/values.h"
#include "db/fittings.h"
#include "db/signatures.h"
#include "db/upgrades.h"
#include "devicelink/smp/download.h"

#include <QCoreApplication>
#include <QDir>

namespace mesor::app {
namespace {

struct Downloading {
    Q_DECLARE_TR_FUNCTIONS(Downloading)
};

constexpr Seconds driftWorthAComment = 2 * oneMinute;
constexpr const char* nameOfDownload = "download.mesor";

QDir partialDownloads() {
    return QFileInfo(defaultRecordsPath()).dir().filePath("partial-downloads");
}

// All the records that this user opens share the folder, so a name begins with those that it belongs to.
QString prefixOfPartials(const db::Database& records) {
    return sha256Text(
               (records.onServer() ? records.location() : QFileInfo(records.location()).canonicalFilePath()).toUtf8())
               .left(8) +
           '-';
}

QString partialName(const db::Database& records, const std::string& serial, const std::string& unitStudy) {
    return prefixOfPartials(records) + sha256(QByteArray::fromStdString(serial + '/' + unitStudy)).left(12).toHex();
}

bool wearsAnotherUnit(db::Database& records, const QString& patientCode) {
    const auto patient = db::findPatient(records, patientCode.trimmed().toStdString());
    return patient &&
           !db::fittingsWhere(records, "f.patient_id = ? AND f.worn = 1 AND f.unit_serial <> ''", {patient->id})
                .empty();
}

QString doubtOfOwner(Desk& desk, const Study& study, const QString& patientCode) {
    // A unit comes back within days. The margin is ours.
    constexpr Seconds longestUntilTakenBack = 14 * oneDay;
    QStringList doubts;
    if (const WallTime last = study.readings.back().time.wall; desk.wallClock() - last > longestUntilTakenBack)
        doubts << Downloading::tr("By the unit's clock, its last reading was taken on %1.").arg(wording::date(last));
    if (wearsAnotherUnit(desk.records(), patientCode))
        doubts << Downloading::tr("The patient was fitted with another unit, which has not come back.");
    return doubts.join(' ');
}

std::optional<db::Id> ownerIdOf(db::Database& records, const UnitStatus& unit) {
    if (!unit.study) return std::nullopt;
    if (const std::optional<db::Id> stored = db::downloadedStudy(records, unit))
        return db::loadStudy(records, *stored).patientId;
    const std::optional<Fitting> fitting = db::fittingWithToken(records, unit.study->token);
    return fitting && !fitting->cancelled ? std::optional<db::Id>(fitting->patientId) : std::nullopt;
}

void checkOwner(Desk& desk, const UnitStatus& unit, const DownloadRequest& request) {
    const std::optional<db::Id> owner = ownerIdOf(desk.records(), unit);
    const auto named = db::findPatient(desk.records(), request.patientCode.trimmed().toStdString());
    if (owner && (!named || named->id != *owner))
        refuse(Downloading::tr(
            "The study on this unit belongs to another patient than the one you gave. Nothing was downloaded or erased. Check the code and the unit."));
    if (preparedElsewhere(desk, unit) && !request.acceptUnknownToken)
        refuse(Downloading::tr(
            "This unit was prepared with other records, or its fitting was cancelled, so its token cannot be matched to a patient here. Nothing was downloaded or erased."));
}

IncomingFile incomingFrom(const Archive& archive, const Progress& progress = {}) {
    IncomingFile file{{nameOfDownload, writeArchive(archive)}};
    file.content = readStudyFile(file.source.content, file.source.name, {}, progress);
    return file;
}

Imported storeReadings(Desk& desk, const UnitSession& unit, IncomingFile file, const DownloadRequest& request) {
    db::Database& records = desk.records();
    const UnitStatus& status = unit.status();
    db::Transaction transaction(records);
    // The checks are repeated inside the transaction, because another desk may have stored the study meanwhile.
    checkOwner(desk, status, request);
    if (const auto stored = db::downloadedStudy(records, status)) return {*stored, true};
    const std::optional<Seconds> drift = unit.clockDrift();
    Origin& origin = file.content.studies.front().origin;
    origin.clockDrift = drift;
    // A unit without a serial number keeps no signals.
    if (!status.serial.empty()) origin.lateSignals = LateSignals::OnTheUnit;
    if (const std::optional<Fitting> fitting = db::fittingWithToken(records, status.study->token);
        fitting && !fitting->cancelled) {
        file.fitting = fitting;
        db::endFitting(records, fitting->token, false);
    }
    Imported imported = importStudies(desk, file, {request.patientCode}).at(0);
    db::addDownload(records, status, imported.studyId, desk.now(), drift,
                    !status.serial.empty() && !imported.alreadyStored);
    desk.audit("downloaded", {imported.patient.id, imported.studyId}, "unit " + qs(status.serial));
    std::vector<Comment> notes;
    if (drift && std::chrono::abs(*drift) >= driftWorthAComment)
        notes.push_back({std::nullopt, Downloading::tr("At the download the unit's clock was %1.")
                                           .arg(wording::clockDrift(*drift))
                                           .toStdString()});
    if (!file.fitting && wearsAnotherUnit(records, request.patientCode))
        notes.push_back(
            {std::nullopt,
             Downloading::tr("This unit did not say whose study it held, and the patient was fitted with another.")
                 .toStdString()});
    if (const std::optional<KnownUnit> known = findUnit(desk, unit.key()); known && known->has(UnitMark::CheckFailed))
        notes.push_back({std::nullopt, Downloading::tr("Unit %1 had failed its pressure check on %2.")
                                           .arg(qs(status.serial), wording::date(known->lastCheck->time))
                                           .toStdString()});
    if (status.driverUntried)
        notes.push_back(
            {std::nullopt, Downloading::tr("Downloaded from: %1").arg(wording::unitTitle(status)).toStdString()});
    if (!imported.alreadyStored && !notes.empty())
        addComments(desk, imported.studyId, notes, Downloading::tr("Add a note on the download"));
    transaction.commit();
    return imported;
}

// Replayed values would change what a doctor has signed, so a study that was ever signed is left to a doctor to replay.
void endWaiting(Desk& desk, db::Id id, const std::optional<IncomingFile>& withSignals) {
    db::Database& records = desk.records();
    db::Transaction transaction(records);
    if (!db::stopAwaitingSignals(records, id)) return;
    db::StoredStudy stored = db::loadStudy(records, id);
    const bool everSigned = !db::signedReports(records, id).empty();
    stored.study.origin.lateSignals = everSigned ? LateSignals::Stored : LateSignals::None;
    if (withSignals && !everSigned) stored.study.origin.profile = withSignals->content.studies.front().origin.profile;
    db::setOrigin(records, id, stored.study.origin);
    if (withSignals) {
        const db::Id readingsAlone = db::sourceOf(records, id);
        db::replaceSource(records, id, withSignals->source);
        db::dropSourceIfUnused(records, readingsAlone);
        if (!everSigned) db::storeReplays(records, id, withSignals->content.studies.front());
    }
    refreshResult(records, id);
    desk.audit(withSignals ? "downloaded" : "cancelled", {stored.patientId, id}, "signals");
    transaction.commit();
}

} // namespace

std::optional<Patient> ownerOfStudy(Desk& desk, const UnitStatus& unit) {
    desk.require(Permission::HandleUnits);
    const std::optional<db::Id> patient = ownerIdOf(desk.records(), unit);
    return patient ? std::optional(db::loadPatient(desk.records(), *patient).patient) : std::nullopt;
}

bool preparedElsewhere(Desk& desk, const UnitStatus& unit) {
    return unit.study && !unit.study->token.empty() && !ownerOfStudy(desk, unit);
}

Imported downloadReadings(Desk& desk, UnitSession& unit, const DownloadRequest& request) {
    const UnitStatus& status = unit.status();
    desk.require(Permission::HandleUnits);
    keepRealUnitsOutOfTheDemo(desk, status);
    noteUnit(desk, unit);
    if (!status.canDownload)
        refuse(Downloading::tr("This is the wrong device: it answers, but it is not a cuff unit."));
    if (!status.study) refuse(Downloading::tr("The unit holds no study."));
    if (status.study->readings == 0) refuse(Downloading::tr("The unit has been prepared, but holds no readings yet."));
    if (request.patientCode.trimmed().isEmpty()) refuse(Downloading::tr("A patient needs a code."));
    checkOwner(desk, status, request);
    if (const std::optional<db::Id> stored = db::downloadedStudy(desk.records(), status)) return {*stored, true};
    Archive archive;
    unit.talk(Downloading::tr("Fetching the readings…"),
              [&](link::CuffUnit& cuff) { archive = cuff.fetchReadings(status.study->id); });
    if (request.onDoubt && !ownerIdOf(desk.records(), status))
        if (const QString doubt = doubtOfOwner(desk, archive.study, request.patientCode); !doubt.isEmpty())
            request.onDoubt(doubt);
    return storeReadings(desk, unit, incomingFrom(archive), request);
}

void downloadSignals(Desk& desk, UnitSession& unit) {
    const UnitStatus& status = unit.status();
    desk.require(Permission::HandleUnits);
    if (!db::downloadedStudy(desk.records(), status)) {
        if (status.serial.empty()) return;
        refuse(Downloading::tr("The unit's study is not in these records."));
    }
    const QString folder = partialDownloads().filePath(partialName(desk.records(), status.serial, status.study->id));
    if (const std::optional<db::Id> id = awaitsSignals(desk, status)) {
        Archive archive = readArchive(db::loadSource(desk.records(), *id).content);
        unit.talk(Downloading::tr("Fetching the signals…"),
                  [&](link::CuffUnit& cuff) { cuff.fetchSignals(archive, folder); });
        archive.study.origin.profile = profileForStudy(desk, *id);
        std::optional<IncomingFile> file;
        unit.work(Downloading::tr("Replaying the signals…"),
                  [&](const Progress& progress) { file = incomingFrom(archive, progress); });
        endWaiting(desk, *id, file);
    }
    QDir(folder).removeRecursively();
    // Another desk may have erased the study during the transfer, and the unit must then go on protecting its copy.
    if (!db::downloadedStudy(desk.records(), status))
        refuse(Downloading::tr("The unit's study is not in these records."));
    try {
        if (status.canPrepare && !status.study->downloaded)
            unit.talk(Downloading::tr("Finishing…"),
                      [&](link::CuffUnit& cuff) { cuff.markDownloaded(status.study->id); });
    } catch (const Refusal&) {
        // The study is already stored, so this failure is not reported. The unit goes on protecting its copy until a
        // later download or clearing marks it as downloaded.
    }
}

Imported downloadStudy(Desk& desk, UnitSession& unit, const DownloadRequest& request) {
    Imported imported = downloadReadings(desk, unit, request);
    if (awaitsSignals(desk, unit.status())) imported.alreadyStored = false;
    downloadSignals(desk, unit);
    return imported;
}

std::optional<db::Id> storedStudyOf(Desk& desk, const UnitStatus& unit) {
    desk.require(Permission::HandleUnits);
    return db::downloadedStudy(desk.records(), unit);
}

void requireStudyOnUnit(Desk& desk, const UnitStatus& unit, db::Id study) {
    if (storedStudyOf(desk, unit) != study)
        refuse(
            Downloading::tr("The unit that is plugged in there does not hold this study. Nothing was changed on it."));
}

std::optional<db::Id> awaitsSignals(Desk& desk, const UnitStatus& unit) {
    for (const db::AwaitedSignals& each : db::awaitedSignals(desk.records()))
        if (unit.study && each.unitSerial == unit.serial && each.unitStudy == unit.study->id) return each.studyId;
    return std::nullopt;
}

std::vector<db::AwaitedSignals> awaitedSignals(Desk& desk) {
    desk.require(Permission::HandleUnits);
    return db::awaitedSignals(desk.records());
}

QByteArray signalsSoFar(Desk& desk, db::Id study, std::size_t position) {
    desk.require(Permission::ViewPatients);
    for (const db::AwaitedSignals& each : db::awaitedSignals(desk.records()))
        if (each.studyId == study)
            return link::smp::signalsThatArrived(
                readArchive(db::loadSource(desk.records(), study).content).unitIndex, position,
                partialDownloads().filePath(partialName(desk.records(), each.unitSerial, each.unitStudy)));
    return {};
}

void doWithoutSignals(Desk& desk, db::Id study) {
    desk.require(Permission::HandleUnits);
    const std::vector<db::AwaitedSignals> awaited = db::awaitedSignals(desk.records());
    endWaiting(desk, study, std::nullopt);
    for (const db::AwaitedSignals& each : awaited)
        if (each.studyId == study)
            QDir(partialDownloads().filePath(partialName(desk.records(), each.unitSerial, each.unitStudy)))
                .removeRecursively();
}

void removeOrphanedDownloads(Desk& desk) {
    QStringList names = partialDownloads().entryList(QDir::Dirs | QDir::NoDotAndDotDot);
    for (const db::AwaitedSignals& each : db::awaitedSignals(desk.records()))
        names.removeOne(partialName(desk.records(), each.unitSerial, each.unitStudy));
    for (const QString& name : names)
        if (name.startsWith(prefixOfPartials(desk.records())) || !name.contains('-'))
            QDir(partialDownloads().filePath(name)).removeRecursively();
}

void clearUnit(Desk& desk, UnitSession& unit) {
    desk.require(Permission::HandleUnits);
    const std::optional<db::Id> stored = db::downloadedStudy(desk.records(), unit.status());
    if (!stored) refuse(Downloading::tr("The unit's study is not in these records, so it was not erased."));
    if (awaitsSignals(desk, unit.status()))
        refuse(Downloading::tr("The unit's signals are not stored yet, so it was not erased."));
    readArchive(db::loadSource(desk.records(), *stored).content);
    const std::string id = unit.status().study->id;
    unit.talk(Downloading::tr("Clearing the unit…"), [&](link::CuffUnit& cuff) {
        cuff.markDownloaded(id);
        cuff.clear(id);
    });
    desk.auditAccess("cleared", {std::nullopt, stored}, "unit " + qs(unit.status().serial));
}

} // namespace mesor::app
