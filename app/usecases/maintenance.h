#pragma once

// Looking after the records as a whole.

#include "app/usecases/desk.h"

namespace mesor::app {

void backUpRecords(Desk& desk, const QString& path);

inline constexpr int dailyBackupsKept = 14;
/// The folder of the daily backups, which lies beside the records.
QString backupFolder(const QString& location);
/// Whether these are SQLite records with patients in them and no backup of today.
bool dailyBackupIsDue(Desk& desk);
/// Makes today's backup if it is due, and removes the oldest. It needs no permission, since it goes only to the folder
/// beside the records. Returns its path, or nothing if none was due.
QString backUpDaily(Desk& desk);

/// Puts a backup in place of the records at `location`, and returns where those are kept. `signIn` is handed the desk
/// that decides on permission: that of the present records or, where they cannot be opened, that of the backup.
QString restoreRecords(const QString& location, const QString& backup, const std::function<void(Desk&)>& signIn);

QStringList checkRecords(Desk& desk);

/// Copies everything to new records, such as on a server. The old ones are left as they are.
void moveRecords(Desk& desk, const QString& destination, const QString& serverPassword = {});

} // namespace mesor::app
