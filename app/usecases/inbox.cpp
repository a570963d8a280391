#include "app/usecases/inbox.h"

#include "app/usecases/clinic.h"
#include "app/usecases/inbox_doubts.h"
#include "app/usecases/orders.h"
#include "core/clinic/identity.h"
#include "core/exchange/gdt.h"
#include "core/exchange/hl7.h"
#include "core/formats/sha256.h"
#include "core/import/other_sheets.h"
#include "core/import/study_readers.h"
#include "core/import/table_preview.h"
#include "core/interpretation/interpret.h"
#include "db/inbox.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSettings>

namespace mesor::app {
namespace {

struct Inboxes {
    Q_DECLARE_TR_FUNCTIONS(Inboxes)
};

// Returns the cause if the work is refused. Whatever is no fault of the file is thrown on, so that it is tried again.
QString refusalOfFile(const std::function<void()>& work) {
    try {
        work();
        return {};
    } catch (const Cancelled&) {
        throw;
    } catch (const Refusal& refusal) {
        return refusal.what();
    }
}

bool wouldBeUrgent(Desk& desk, const StudyFile& file) {
    constexpr std::size_t mostTried = 200;
    const Review fresh{.settings = settingsForNewStudies(desk)};
    for (std::size_t i = 0; i < std::min(file.studies.size(), mostTried); ++i)
        if (makeCase(file.studies[i], file.reviewOf(i, fresh), file.patientOf(i)).urgent()) return true;
    return false;
}

// A file that was taken while its program had paused in writing it is of no use beside the whole.
void dropItsBeginnings(db::Database& records, const db::Source& source) {
    for (const db::Id id : db::waitingFilesCalled(records, source.name))
        if (source.content.startsWith(db::loadWaitingFile(records, id).content)) db::endWaiting(records, id);
}

// Returns the question if nothing was stored.
QString tryFiling(Desk& desk, const IncomingFile& file, const QString& hash, Arrival& arrival) {
    db::Database& records = desk.records();
    db::Transaction transaction(records);
    if (db::inboxHasSeen(records, hash)) return {};
    const Addressees addressees = findAddressees(records, file.content);
    if (!addressees.question.isEmpty()) return addressees.question;
    if (hasOtherSheets(file.source.content) && !file.content.warnings.isEmpty()) return file.content.warnings.first();
    const std::vector<Imported> imported = importStudies(desk, file, addressees.codes);
    for (std::size_t i = 0; i < imported.size(); ++i)
        if (QString doubt = doubtAfterStoring(records, file.content.studies[i], imported[i]); !doubt.isEmpty())
            return doubt;
    dropItsBeginnings(records, file.source);
    db::addFiledToInbox(records, hash, desk.now());
    transaction.commit();
    arrival.filed = imported;
    for (const Study& study : file.content.studies)
        arrival.studyNames << qs(study.name);
    return {};
}

std::optional<WaitingFile> keepWaiting(Desk& desk, const IncomingFile& file, const QString& hash,
                                       const QString& question) {
    WaitingFile waiting{.name = file.source.name.toStdString(),
                        .arrived = desk.now(),
                        .question = question.toStdString(),
                        .urgent = wouldBeUrgent(desk, file.content)};
    std::ranges::unique_copy(file.content.patients, std::back_inserter(waiting.named));
    db::Transaction transaction(desk.records());
    if (db::inboxHasSeen(desk.records(), hash)) return std::nullopt;
    dropItsBeginnings(desk.records(), file.source);
    waiting.id = db::addWaitingFile(desk.records(), hash, waiting, file.source.content);
    transaction.commit();
    return waiting;
}

// Nobody can put a message right here, so of one that is refused only the cause is kept.
std::optional<Arrival> takeOrdersIntoInbox(Desk& desk, const db::Source& source, const QString& hash) {
    Arrival arrival{source.name};
    const QString cause = refusalOfFile([&] {
        db::Transaction transaction(desk.records());
        if (db::inboxHasSeen(desk.records(), hash)) return;
        const std::vector<Order> orders = takeOrders(desk, source.content);
        db::addFiledToInbox(desk.records(), hash, desk.now());
        transaction.commit();
        arrival.orders = orders;
    });
    if (!cause.isEmpty()) arrival.waiting = keepWaiting(desk, {{source.name}}, hash, cause);
    return arrival.waiting || !arrival.orders.empty() ? std::optional(arrival) : std::nullopt;
}

} // namespace

std::optional<Arrival> takeIntoInbox(Desk& desk, const QString& path, const Progress& progress) {
    desk.require(Permission::EnterNotes);
    const QFileInfo info(path);
    IncomingFile file{.source = {info.fileName()}};
    QString question = refusalOfFile([&] { file.source.content = readFileOfStudies(path, progress); });
    if (!info.exists() || isGdt(file.source.content)) return std::nullopt;
    const QString hash = sha256Text(question.isEmpty() ? file.source.content
                                                       : QString("%1 %2 %3")
                                                             .arg(info.fileName())
                                                             .arg(info.size())
                                                             .arg(info.lastModified().toSecsSinceEpoch())
                                                             .toUtf8());
    if (db::inboxHasSeen(desk.records(), hash)) return std::nullopt;

    if (isHl7(file.source.content)) return takeOrdersIntoInbox(desk, file.source, hash);
    if (question.isEmpty()) {
        ReadOptions options;
        if (const std::optional<TablePreview> preview = previewTable(file.source.content, {}))
            options.columns = rememberedColumns(desk, preview->headings);
        question = refusalOfFile(
            [&] { file.content = readStudyFile(file.source.content, file.source.name, options, progress); });
    }
    Arrival arrival{file.source.name};
    if (question.isEmpty()) question = tryFiling(desk, file, hash, arrival);
    if (!question.isEmpty()) arrival.waiting = keepWaiting(desk, file, hash, question);
    return arrival.waiting || !arrival.filed.empty() ? std::optional(arrival) : std::nullopt;
}

Inbox listInbox(Desk& desk, std::optional<int> most) {
    desk.require(Permission::ViewPatients);
    return {db::waitingFiles(desk.records(), most), db::countWaitingFiles(desk.records())};
}

db::Source openWaitingFile(Desk& desk, db::Id id) {
    desk.require(Permission::EnterNotes);
    db::Source source = db::loadWaitingFile(desk.records(), id);
    if (source.content.isEmpty())
        refuse(
            Inboxes::tr("The file could not be read when it arrived. Import it from its folder, and dismiss it here."));
    return source;
}

std::vector<Imported> fileFromInbox(Desk& desk, db::Id id, const IncomingFile& file, const QStringList& patientCodes) {
    db::Transaction transaction(desk.records());
    if (file.content.hasUnreadSheets)
        db::setQuestion(
            desk.records(), id,
            Inboxes::tr(
                "Only its first sheet is stored. Save each other sheet as its own file, then dismiss this one."));
    else
        db::endWaiting(desk.records(), id);
    std::vector<Imported> imported = importStudies(desk, file, patientCodes);
    transaction.commit();
    return imported;
}

void dismissFromInbox(Desk& desk, db::Id id) {
    db::Transaction transaction(desk.records());
    desk.require(Permission::EnterNotes);
    db::endWaiting(desk.records(), id);
    desk.audit("dismissed", {}, QString("inbox file %1").arg(id));
    transaction.commit();
}

QStringList dropWaitingFilesOf(db::Database& records, const std::vector<db::StoredPatient>& patients) {
    static const QRegularExpression betweenWords(R"([^\p{L}\p{N}]+)");
    const auto asWords = [](const std::string& text) {
        return ' ' + searchable(qs(text)).replace(betweenWords, " ") + ' ';
    };
    QStringList names;
    for (const WaitingFile& file : db::waitingFiles(records)) {
        const auto isNamed = [&](const db::StoredPatient& stored) {
            const Patient& patient = stored.patient;
            // A file that has this patient's code by mistake is still somebody's study.
            const auto isThisPatient = [&](const Patient& named) {
                Patient withoutCode = named;
                withoutCode.code.clear();
                return lookAlike(named, patient) && !lookLikeTwoPeople(withoutCode, patient);
            };
            return std::ranges::any_of(file.named, isThisPatient) ||
                   (file.named.empty() &&
                    (asWords(file.name).contains(asWords(patient.code)) ||
                     (!patient.familyName.empty() && asWords(file.name).contains(asWords(patient.familyName)))));
        };
        if (!std::ranges::any_of(patients, isNamed)) continue;
        db::endWaiting(records, file.id);
        names << qs(file.name);
    }
    return names;
}

// The folder is kept with the records' location, so that its files never go into other records that are opened here.
QString inboxFolder(const Desk& desk) {
    const QSettings settings;
    return settings.value("inbox/records") == desk.records().location() ? settings.value("inbox/folder").toString()
                                                                        : QString();
}

void setInboxFolder(Desk& desk, const QString& path) {
    desk.require(Permission::Administer);
    const QFileInfo folder(path);
    if (!path.isEmpty() && !(folder.isDir() && folder.isReadable()))
        refuse(Inboxes::tr("%1 is not a folder that can be read.").arg(path));
    desk.audit("configured", {}, "inbox folder");
    QSettings settings;
    settings.setValue("inbox/records", desk.records().location());
    settings.setValue("inbox/folder", path.isEmpty() ? path : folder.absoluteFilePath());
}

} // namespace mesor::app
