#include "app/usecases/maintenance.h"

#include "app/usecases/exporting.h"
#include "db/audit.h"
#include "db/backup.h"
#include "db/copying.h"
#include "db/integrity.h"
#include "db/migrate.h"

#include <QCoreApplication>
#include <QDir>

namespace mesor::app {
namespace {

QString todaysBackup(const Desk& desk) {
    const QDate today = QDateTime::fromSecsSinceEpoch(desk.now().time_since_epoch().count()).date();
    return backupFolder(desk.records().location()) + "/daily-" + today.toString(Qt::ISODate) + ".sqlite";
}

std::optional<Desk> presentRecords(const QString& location) {
    if (QFileInfo(location).size() == 0) return std::nullopt;
    try {
        Desk desk(location);
        // Damaged records may open, and fail only when they are read.
        [[maybe_unused]] const bool readable = desk.hasAccounts();
        return desk;
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

} // namespace

void backUpRecords(Desk& desk, const QString& path) {
    desk.require(Permission::Administer);
    refuseToOverwrite(path, desk.records().location());
    db::backUp(desk.records(), path);
    desk.auditAccess("backed up");
}

QString backupFolder(const QString& location) {
    return QFileInfo(location).absoluteFilePath() + ".backups";
}

bool dailyBackupIsDue(Desk& desk) {
    return !desk.records().onServer() && !QFile::exists(todaysBackup(desk)) &&
           desk.records().first("SELECT 1 FROM patients LIMIT 1");
}

QString backUpDaily(Desk& desk) {
    if (!dailyBackupIsDue(desk)) return {};
    QString path = todaysBackup(desk);
    QDir folder = QFileInfo(path).dir();
    QDir().mkdir(folder.path(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    db::backUp(desk.records(), path);
    for (const QString& old :
         folder.entryList({"daily-*.sqlite"}, QDir::Files, QDir::Name | QDir::Reversed).mid(dailyBackupsKept))
        if (folder.filePath(old) != path) folder.remove(old);
    return path;
}

QString restoreRecords(const QString& location, const QString& backup, const std::function<void(Desk&)>& signIn) {
    db::Restoration restoration(backup, location);
    std::optional<Desk> present = presentRecords(location);
    {
        Desk restored(restoration.copy());
        Desk& deciding = present ? *present : restored;
        signIn(deciding);
        deciding.require(Permission::Administer);
        db::addAuditEntry(restored.records(), {restored.now(), deciding.actor(), "restored"});
    }
    // Holding the write lock keeps other desks from committing to the old file in the meantime.
    std::optional<db::Transaction> lock;
    if (present) lock.emplace(present->records());
    return restoration.putInPlace(Desk::systemTime());
}

QStringList checkRecords(Desk& desk) {
    desk.require(Permission::Administer);
    return db::checkIntegrity(desk.records());
}

void moveRecords(Desk& desk, const QString& destination, const QString& serverPassword) {
    if (const QStringList problems = checkRecords(desk); !problems.isEmpty())
        refuse(
            QCoreApplication::translate("Maintenance", "The records did not pass their check, and were not moved. %1")
                .arg(problems.first()));
    const std::unique_ptr<db::Database> target = db::openRecords(destination, serverPassword);
    if (!target->onServer()) refuseToOverwrite(destination, desk.records().location());
    db::copyRecords(desk.records(), *target);
    db::addAuditEntry(*target, {desk.now(), desk.actor(), "moved", {}, {}, "all records, to here"});
    desk.auditAccess("exported", {}, "all records, moved elsewhere");
}

} // namespace mesor::app
