#include "app/usecases/downloading.h"

#include "app/usecases/application.h"
#include "app/usecases/demo.h"
#include "app/usecases/results.h"
#include "core/formats/sha256.h"
#include "core/wording/labels.h"
#include "core/wording/unit_labels.h"
#include "db/units.h"

#include <QCoreApplication>
#include <QDir>

namespace mesor::app {
namespace {

struct Downloading {
    Q_DECLARE_TR_FUNCTIONS(Downloading)
};

constexpr Seconds driftWorthAComment = 2 * oneMinute;

QString resumeFolder(const UnitStatus& unit) {
    const QByteArray name = sha256(QByteArray::fromStdString(unit.serial + '/' + unit.study->id)).left(12).toHex();
    return QFileInfo(defaultRecordsPath()).dir().filePath("partial-downloads/" + name);
}

void checkOwner(Desk& desk, const UnitStatus& unit, const DownloadRequest& request) {
    const std::optional<Patient> owner = ownerOfStudy(desk, unit);
    if (owner && qs(owner->code) != request.patientCode.trimmed())
        refuse(Downloading::tr(
            "The study on this unit belongs to another patient than the one you gave. Nothing was downloaded or erased. Check the code and the unit."));
    if (preparedElsewhere(desk, unit) && !request.acceptUnknownToken)
        refuse(Downloading::tr(
            "This unit was prepared with other records, so its token cannot be matched to a patient here. Nothing was downloaded or erased."));
}

IncomingFile fetch(UnitSession& unit) {
    const UnitStatus& status = unit.status();
    Archive archive;
    unit.talk(Downloading::tr("Fetching the readings…"),
              [&](link::CuffUnit& cuff) { archive = cuff.fetchReadings(status.study->id); });
    // A unit without a serial number keeps no signals, and asking it again would only repeat the transfer.
    if (!status.serial.empty())
        unit.talk(Downloading::tr("By the unit's own values: %1\nFetching the signals…")
                      .arg(wording::adequacy(analyze(archive.study))),
                  [&](link::CuffUnit& cuff) { cuff.fetchSignals(archive, resumeFolder(status)); });
    IncomingFile file;
    unit.work(Downloading::tr("Replaying the signals…"), [&](const Progress& progress) {
        file.source = {"download.mesor", writeArchive(archive)};
        file.content = readStudyFile(file.source.content, file.source.name, {}, progress);
    });
    return file;
}

void addComment(Desk& desk, db::Id id, const QString& text) {
    const OpenedStudy opened = loadCase(desk.records(), id);
    Review review = opened.subject.review;
    review.comments.insert(review.comments.begin(), {std::nullopt, text.toStdString()});
    saveReview(desk, id, opened.revision, review, Downloading::tr("Add a note on the download"));
}

Imported store(Desk& desk, const UnitSession& unit, IncomingFile file, const DownloadRequest& request) {
    db::Transaction transaction(desk.records());
    // The checks are repeated inside the transaction, because another desk may have stored the study during the
    // transfer.
    checkOwner(desk, unit.status(), request);
    if (const auto stored = db::downloadedStudy(desk.records(), unit.status())) return {*stored, true};
    const std::optional<Seconds> drift = unit.clockDrift();
    file.content.studies.front().origin.clockDrift = drift;
    const Imported imported = importStudies(desk, file, {request.patientCode}).at(0);
    db::addDownload(desk.records(), unit.status(), imported.studyId, desk.now(), drift);
    desk.audit("downloaded", {db::loadStudy(desk.records(), imported.studyId).patientId, imported.studyId},
               "unit " + qs(unit.status().serial));
    if (!imported.alreadyStored && drift && std::chrono::abs(*drift) >= driftWorthAComment)
        addComment(desk, imported.studyId,
                   Downloading::tr("At the download the unit's clock was %1.").arg(wording::clockDrift(*drift)));
    if (!imported.alreadyStored && unit.status().driverUntried)
        addComment(desk, imported.studyId,
                   Downloading::tr("Downloaded from: %1").arg(wording::unitTitle(unit.status())));
    transaction.commit();
    return imported;
}

} // namespace

std::optional<Patient> ownerOfStudy(Desk& desk, const UnitStatus& unit) {
    db::Database& records = desk.records();
    desk.require(Permission::HandleUnits);
    if (!unit.study) return std::nullopt;
    const std::optional<db::Id> stored = db::downloadedStudy(records, unit);
    const std::optional<db::Id> patient =
        stored ? db::loadStudy(records, *stored).patientId : db::patientWithToken(records, unit.study->token);
    return patient ? std::optional(db::loadPatient(records, *patient).patient) : std::nullopt;
}

bool preparedElsewhere(Desk& desk, const UnitStatus& unit) {
    return unit.study && !unit.study->token.empty() && !ownerOfStudy(desk, unit);
}

Imported downloadStudy(Desk& desk, UnitSession& unit, const DownloadRequest& request) {
    const UnitStatus& status = unit.status();
    desk.require(Permission::HandleUnits);
    keepRealUnitsOutOfTheDemo(desk, status);
    if (!status.canDownload)
        refuse(Downloading::tr("This is the wrong device: it answers, but it is not a cuff unit."));
    if (!status.study) refuse(Downloading::tr("The unit holds no study."));
    if (status.study->readings == 0) refuse(Downloading::tr("The unit has been prepared, but holds no readings yet."));
    if (request.patientCode.trimmed().isEmpty()) refuse(Downloading::tr("A patient needs a code."));
    checkOwner(desk, status, request);

    const std::optional<db::Id> stored = db::downloadedStudy(desk.records(), status);
    const Imported imported = stored ? Imported{*stored, true} : store(desk, unit, fetch(unit), request);
    QDir(resumeFolder(status)).removeRecursively();
    try {
        if (status.canPrepare && !status.study->downloaded)
            unit.talk(Downloading::tr("Finishing…"),
                      [&](link::CuffUnit& cuff) { cuff.markDownloaded(status.study->id); });
    } catch (const Refusal&) {
        // The study is already stored, so this failure is not reported. The unit goes on protecting its copy until a
        // later download or clearing marks it as downloaded.
    }
    return imported;
}

void clearUnit(Desk& desk, UnitSession& unit) {
    desk.require(Permission::HandleUnits);
    const std::optional<db::Id> stored = db::downloadedStudy(desk.records(), unit.status());
    if (!stored) refuse(Downloading::tr("The unit's study is not in these records, so it was not erased."));
    readArchive(db::loadSource(desk.records(), *stored).content);
    const std::string id = unit.status().study->id;
    unit.talk(Downloading::tr("Clearing the unit…"), [&](link::CuffUnit& cuff) {
        cuff.markDownloaded(id);
        cuff.clear(id);
    });
    desk.auditAccess("cleared", {std::nullopt, stored}, "unit " + qs(unit.status().serial));
}

} // namespace mesor::app
