#include "db/backup.h"

#include <QCoreApplication>
#include <QTemporaryFile>

#include <filesystem>

namespace mesor::db {
namespace {

struct Backup {
    Q_DECLARE_TR_FUNCTIONS(Backup)
};

} // namespace

void backUp(Database& database, const QString& path) {
    QTemporaryFile copy(path + ".XXXXXX.part");
    if (!copy.open()) refuse(Backup::tr("The backup %1 cannot be written: %2.").arg(path, copy.errorString()));
    database.run("VACUUM INTO ?", {copy.fileName()});
    if (Database(copy.fileName()).query("PRAGMA integrity_check")[0][0].text() != "ok")
        refuse(Backup::tr("The backup %1 did not pass its check and was not kept.").arg(path));
    std::error_code error;
    std::filesystem::rename(copy.fileName().toStdU16String(), path.toStdU16String(), error);
    if (error) refuse(Backup::tr("The backup %1 cannot be written: %2.").arg(path, qs(error.message())));
}

void backUpBeforeMigration(Database& database, int currentVersion) {
    backUp(database, database.location() + ".before-version-" + QString::number(currentVersion + 1));
}

} // namespace mesor::db
