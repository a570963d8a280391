#pragma once

#include "app/usecases/desk.h"
#include "db/patients.h"

namespace mesor::app {

void backUpRecords(Desk& desk, const QString& path);

inline constexpr int dailyBackupsKept = 14;
/// Records that were set aside before a migration or a restore are kept this long, and until there is a full set of
/// later daily backups.
inline constexpr int daysSetAside = 30;

/// The folder of the daily backups, which lies beside the records.
QString backupFolder(const QString& location);

enum class DailyBackup { IfMissing, IfOutOfDate };
/// Makes today's backup of SQLite records that have patients, copies it to the second folder, and removes the oldest.
/// It needs no permission, since it goes only where an administrator chose. Returns its path, or nothing if none was
/// due.
QString backUpDaily(Desk& desk, DailyBackup when = DailyBackup::IfMissing);
/// An empty path means no second folder.
void setSecondBackupFolder(Desk& desk, const QString& path);

struct BackupState {
    std::optional<Instant> latest; ///< Daily or by hand.
    QString secondFolder;
    std::optional<Instant> latestInSecondFolder;
};
BackupState backupState(Desk& desk);
/// How old the latest backup and its second copy are, in a sentence or two.
QString describe(const BackupState& state, Instant now);

/// Of the backups and set-aside records that Mesor knows of, those that hold any of these patients or cannot be read.
QStringList copiesThatHold(Desk& desk, const std::vector<db::StoredPatient>& patients);

} // namespace mesor::app
