#include "app/usecases/backups.h"

#include "app/usecases/exporting.h"
#include "core/wording/values.h"
#include "db/backup.h"
#include "db/library.h"

#include <QCoreApplication>
#include <QDir>
#include <QRegularExpression>

namespace mesor::app {
namespace {

struct Backups {
    Q_DECLARE_TR_FUNCTIONS(Backups)
};

const QString secondFolderKey = "backup.second_folder", byHandKey = "backup.paths",
              rotatingKey = "backup.rotating_since";

Instant instantOf(const QDateTime& time) {
    return Instant{Seconds{time.toSecsSinceEpoch()}};
}

// The latest first.
QFileInfoList dailyBackupsIn(const QString& folder) {
    return folder.isEmpty() ? QFileInfoList()
                            : QDir(folder).entryInfoList({"daily-*.sqlite"}, QDir::Files, QDir::Name | QDir::Reversed);
}

QFileInfoList setAsideBeside(const QString& location) {
    static const QRegularExpression ending(R"(^\.before-(version-\d+|restore-[\d-]+)$)");
    const QFileInfo records(location);
    QFileInfoList files = records.dir().entryInfoList(QDir::Files | QDir::Hidden);
    files.removeIf([&](const QFileInfo& file) {
        return !file.fileName().startsWith(records.fileName()) ||
               !file.fileName().mid(records.fileName().size()).contains(ending);
    });
    return files;
}

// A folder of the records' own inside the one that was chosen, which may serve several sets of records.
QString secondBackups(db::Database& records) {
    const QString chosen = db::setting(records, secondFolderKey);
    return chosen.isEmpty() ? QString() : QDir(chosen).filePath(QFileInfo(backupFolder(records.location())).fileName());
}

QStringList backupsByHand(db::Database& records) {
    return db::setting(records, byHandKey).split('\n', Qt::SkipEmptyParts);
}

void makePrivateFolder(const QString& path) {
    QDir().mkdir(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
}

void removeOldest(const QString& folder, const QString& todays) {
    for (const QFileInfo& old : dailyBackupsIn(folder).mid(dailyBackupsKept))
        if (old.fileName() != todays) QFile::remove(old.filePath());
}

// The days count from when this rule first met the records at the earliest, so that an update removes nothing at once.
void removeOldSetAside(Desk& desk) {
    db::Database& records = desk.records();
    const QFileInfoList daily = dailyBackupsIn(backupFolder(records.location()));
    for (const QFileInfo& file : setAsideBeside(records.location())) {
        if (db::setting(records, rotatingKey).isEmpty())
            db::setSetting(records, rotatingKey, QString::number(desk.now().time_since_epoch().count()));
        const Instant since = std::max(Instant{Seconds{db::setting(records, rotatingKey).toLongLong()}},
                                       instantOf(file.metadataChangeTime()));
        if (desk.now() - since < daysSetAside * oneDay || daily.size() < dailyBackupsKept ||
            daily.last().lastModified() < file.metadataChangeTime() || !QFile::remove(file.filePath()))
            continue;
        QFile::remove(file.filePath() + "-journal");
        desk.audit("removed", {}, "set-aside records " + file.suffix());
    }
}

bool isOutOfDate(const QString& copy, const QString& original) {
    return !QFile::exists(copy) || QFileInfo(copy).lastModified() < QFileInfo(original).lastModified();
}

void copyToSecondFolder(const QString& backup, const QString& folder) {
    const QString name = QFileInfo(backup).fileName(), copy = QDir(folder).filePath(name);
    if (folder.isEmpty() || !isOutOfDate(copy, backup)) return;
    try {
        // The chosen folder itself is never made: it may be where a disk should be mounted.
        makePrivateFolder(folder);
        db::Database original(backup);
        db::backUp(original, copy);
    } catch (const Refusal& refusal) {
        refuse(
            Backups::tr("Today's backup is beside the records, but not in the second folder. %1").arg(refusal.what()));
    }
    removeOldest(folder, name);
}

QString ageOf(Instant time, Instant now) {
    const Seconds age = now - time;
    return age < oneHour      ? Backups::tr("%1, under an hour ago").arg(wording::deskTime(time))
           : age < 2 * oneDay ? Backups::tr("%1, %2 h ago").arg(wording::deskTime(time)).arg(age / oneHour)
                              : Backups::tr("%1, %2 days ago").arg(wording::deskTime(time)).arg(age / oneDay);
}

} // namespace

void backUpRecords(Desk& desk, const QString& path) {
    db::Database& records = desk.records();
    desk.require(Permission::Administer);
    refuseToOverwrite(path, records.location());
    db::backUp(records, path);
    desk.auditAccess("backed up");
    try {
        constexpr int mostRemembered = 400;
        QStringList paths = QStringList{QFileInfo(path).absoluteFilePath()} + backupsByHand(records);
        paths.removeDuplicates();
        db::setSetting(records, byHandKey, paths.mid(0, mostRemembered).join('\n'));
    } catch (const Refusal&) {
        // Records on a full or read-only disk can still be backed up.
    }
}

QString backupFolder(const QString& location) {
    return QFileInfo(location).absoluteFilePath() + ".backups";
}

QString backUpDaily(Desk& desk, DailyBackup when) {
    db::Database& records = desk.records();
    if (records.onServer()) return {};
    const QString folder = backupFolder(records.location());
    const QString name = "daily-" + toQt(desk.wallClock()).date().toString(Qt::ISODate) + ".sqlite";
    const QString path = QDir(folder).filePath(name);
    const bool exists = QFile::exists(path);
    if (!exists && !records.first("SELECT 1 FROM patients LIMIT 1")) return {};
    const bool due = !exists || (when == DailyBackup::IfOutOfDate &&
                                 (isOutOfDate(path, records.location()) || !db::hasSameTrail(records, path)));
    if (due) {
        removeOldSetAside(desk);
        makePrivateFolder(folder);
        db::backUp(records, path);
        removeOldest(folder, name);
    }
    copyToSecondFolder(path, secondBackups(records));
    return due ? path : QString();
}

void setSecondBackupFolder(Desk& desk, const QString& path) {
    db::Database& records = desk.records();
    db::Transaction transaction(records);
    desk.require(Permission::Administer);
    const QFileInfo folder(path);
    if (records.onServer()) refuse(Backups::tr("A server gets no daily backup from Mesor. Use its own tools."));
    if (!path.isEmpty() && !(folder.isDir() && folder.isWritable()))
        refuse(Backups::tr("%1 is not a folder that can be written to.").arg(path));
    if (!path.isEmpty() && folder == QFileInfo(QFileInfo(records.location()).absolutePath()))
        refuse(Backups::tr("The records themselves are in that folder. Choose one on another disk."));
    // The copies in a former folder stay, and must still be found when a patient is erased.
    QStringList paths = backupsByHand(records);
    for (const QFileInfo& copy : dailyBackupsIn(secondBackups(records)))
        paths << copy.filePath();
    db::setSetting(records, byHandKey, paths.join('\n'));
    db::setSetting(records, secondFolderKey, path.isEmpty() ? path : folder.absoluteFilePath());
    desk.audit("configured", {}, "second backup folder");
    transaction.commit();
}

BackupState backupState(Desk& desk) {
    db::Database& records = desk.records();
    const auto latestOf = [](const QFileInfoList& files) {
        std::optional<Instant> latest;
        for (const QFileInfo& file : files)
            if (file.exists()) latest = std::max(latest, std::optional(instantOf(file.lastModified())));
        return latest;
    };
    QFileInfoList all = records.onServer() ? QFileInfoList() : dailyBackupsIn(backupFolder(records.location()));
    for (const QString& path : backupsByHand(records).mid(0, 1))
        all << QFileInfo(path);
    return {latestOf(all), db::setting(records, secondFolderKey), latestOf(dailyBackupsIn(secondBackups(records)))};
}

QString describe(const BackupState& state, Instant now) {
    const QString first = state.latest ? Backups::tr("Latest backup: %1.").arg(ageOf(*state.latest, now))
                                       : Backups::tr("Mesor knows of no backup.");
    if (state.secondFolder.isEmpty()) return first;
    return first + ' ' +
           (!QFileInfo(state.secondFolder).isDir() ? Backups::tr("The second folder cannot be reached.")
            : state.latestInSecondFolder
                ? Backups::tr("In the second folder: %1.").arg(ageOf(*state.latestInSecondFolder, now))
                : Backups::tr("There is none in the second folder."));
}

QStringList copiesThatHold(Desk& desk, const std::vector<db::StoredPatient>& patients) {
    db::Database& records = desk.records();
    QFileInfoList files;
    if (!records.onServer())
        files << dailyBackupsIn(backupFolder(records.location())) << dailyBackupsIn(secondBackups(records))
              << setAsideBeside(records.location());
    for (const QString& path : backupsByHand(records))
        files << QFileInfo(path);
    QStringList copies;
    for (const QFileInfo& file : files)
        if (file.isFile() && db::mayHoldAnyOf(file.filePath(), patients)) copies << file.absoluteFilePath();
    if (const QString second = db::setting(records, secondFolderKey);
        !second.isEmpty() && !QFileInfo(secondBackups(records)).isDir())
        copies << Backups::tr("%1, perhaps: it cannot be read now").arg(second);
    copies.removeDuplicates();
    return copies;
}

} // namespace mesor::app
