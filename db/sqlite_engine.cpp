#include "core/qt/qt_values.h"
#include "db/engine.h"

#include <QCoreApplication>
#include <QDir>
#include <QSqlError>

namespace mesor::db {
namespace {

struct Sqlite {
    Q_DECLARE_TR_FUNCTIONS(Sqlite)
};

enum ResultCode {
    Busy = 5,
    ReadOnly = 8,
    InputOutput = 10,
    Corrupt = 11,
    Full = 13,
    CannotOpen = 14,
    NotADatabase = 26
};

void createPrivately(const QString& path) {
    const QFileInfo info(path);
    if (info.isDir()) refuse(Sqlite::tr("%1 is a folder, not a database file.").arg(path));
    if (info.exists()) return;
    constexpr auto ownerOnly = QFile::ReadOwner | QFile::WriteOwner;
    if (!info.dir().exists() && QDir().mkpath(info.absolutePath()))
        QFile::setPermissions(info.absolutePath(), ownerOnly | QFile::ExeOwner);
    // The file is made readable by its owner alone. SQLite gives its journal the same permissions.
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::NewOnly, ownerOnly) && !QFile::exists(path))
        refuse(Sqlite::tr("The database %1 cannot be made: %2.").arg(path, file.errorString()));
}

class SqliteEngine : public Engine {
public:
    explicit SqliteEngine(QString path) : m_path(std::move(path)) { createPrivately(m_path); }

    [[nodiscard]] QString driver() const override { return "QSQLITE"; }
    void configure(QSqlDatabase& sql) const override {
        sql.setDatabaseName(QFileInfo(m_path).absoluteFilePath());
        sql.setConnectOptions("QSQLITE_BUSY_TIMEOUT=60000");
    }
    // SQLite's default rollback journal is used, not its write-ahead log. The records are then one file, which can be
    // copied, and read in a read-only folder.
    [[nodiscard]] QStringList setUp() const override {
        return {"PRAGMA foreign_keys = ON", "PRAGMA synchronous = EXTRA", "PRAGMA secure_delete = ON"};
    }
    [[nodiscard]] QStringList begin(bool writing) const override { return {writing ? "BEGIN IMMEDIATE" : "BEGIN"}; }
    [[nodiscard]] QString tablesQuery() const override {
        return "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite!_%' ESCAPE '!'";
    }

    [[noreturn]] void fail(const QSqlError& error, bool) const override {
        switch (error.nativeErrorCode().toInt() & 0xFF) {
        case NotADatabase: refuse(Sqlite::tr("%1 is not a Mesor database. It was left as it is.").arg(m_path));
        case Corrupt:
            refuse(Sqlite::tr("The database %1 is damaged. Nothing was changed. Restore a backup.").arg(m_path));
        case Busy: refuse(Sqlite::tr("Another program keeps %1 locked. Nothing was changed; try again.").arg(m_path));
        case Full: refuse(Sqlite::tr("The disk that holds %1 is full. Nothing was changed.").arg(m_path));
        case InputOutput:
            refuse(Sqlite::tr("The disk that holds %1 is full or failing. Nothing was changed.").arg(m_path));
        case ReadOnly:
        case CannotOpen:
            refuse(
                Sqlite::tr("There is no permission to use %1, or it or its folder is read-only. Nothing was changed.")
                    .arg(m_path));
        default:
            refuse(Sqlite::tr("The records in %1 could not be used: %2. Nothing was changed.")
                       .arg(m_path, error.databaseText().isEmpty() ? error.driverText() : error.databaseText()));
        }
    }

private:
    QString m_path;
};

} // namespace

std::unique_ptr<Engine> sqliteEngine(const QString& path) {
    return std::make_unique<SqliteEngine>(path);
}

} // namespace mesor::db
