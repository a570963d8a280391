#include "db/database.h"

#include <QCoreApplication>
#include <QDir>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>

#include <atomic>

namespace mesor::db {
namespace {

struct Records {
    Q_DECLARE_TR_FUNCTIONS(Records)
};

// SQLite's result codes.
constexpr int sqliteBusy = 5, sqliteReadOnly = 8, sqliteCorrupt = 11, sqliteFull = 13, sqliteCannotOpen = 14,
              sqliteNotADatabase = 26;

[[noreturn]] void fail(const QString& location, const QSqlError& error) {
    switch (error.nativeErrorCode().toInt() & 0xFF) {
    case sqliteNotADatabase: refuse(Records::tr("%1 is not a Mesor database. It was left as it is.").arg(location));
    case sqliteCorrupt: refuse(Records::tr("The database %1 is damaged. Nothing was changed.").arg(location));
    case sqliteBusy:
        refuse(Records::tr("Another program keeps %1 locked. Nothing was changed; try again.").arg(location));
    case sqliteFull: refuse(Records::tr("The disk that holds %1 is full. Nothing was changed.").arg(location));
    case sqliteReadOnly:
    case sqliteCannotOpen:
        refuse(Records::tr("There is no permission to use %1 or to write in its folder. Nothing was changed.")
                   .arg(location));
    default:
        refuse(Records::tr("The records in %1 could not be used: %2. Nothing was changed.")
                   .arg(location, error.databaseText().isEmpty() ? error.driverText() : error.databaseText()));
    }
}

void createPrivately(const QString& path) {
    const QFileInfo info(path);
    if (info.isDir()) refuse(Records::tr("%1 is a folder, not a database file.").arg(path));
    if (info.exists()) return;
    constexpr auto ownerOnly = QFile::ReadOwner | QFile::WriteOwner;
    if (!info.dir().exists() && QDir().mkpath(info.absolutePath()))
        QFile::setPermissions(info.absolutePath(), ownerOnly | QFile::ExeOwner);
    // SQLite gives its journal the same permissions.
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::NewOnly, ownerOnly) && !QFile::exists(path))
        refuse(Records::tr("The database %1 cannot be made: %2.").arg(path, file.errorString()));
}

} // namespace

struct Database::Connection {
    QString location;
    QSqlDatabase sql;

    ~Connection() {
        const QString name = sql.connectionName();
        sql = {};
        if (!name.isEmpty()) QSqlDatabase::removeDatabase(name);
    }

    [[nodiscard]] QSqlQuery prepare(const QString& statement) const {
        QSqlQuery query(sql);
        query.setForwardOnly(true);
        if (!query.prepare(statement)) fail(location, query.lastError());
        return query;
    }

    void execute(QSqlQuery& query, const Row& values) const {
        for (int i = 0; i < std::ssize(values); ++i)
            query.bindValue(i, values[i].variant());
        if (!query.exec()) fail(location, query.lastError());
    }
};

Value Value::fromVariant(const QVariant& variant) {
    Value value(std::nullopt);
    if (!variant.isNull()) value.m_value = variant;
    return value;
}

Database::Database(const QString& path) : m_connection(std::make_unique<Connection>()), m_location(path) {
    static std::atomic_int connections;
    if (!QSqlDatabase::isDriverAvailable("QSQLITE"))
        refuse(Records::tr("Qt's SQLite driver is not installed (on Debian, the package libqt6sql6-sqlite)."));
    createPrivately(path);
    m_connection->location = path;
    QSqlDatabase& sql = m_connection->sql =
        QSqlDatabase::addDatabase("QSQLITE", QString("mesor-%1").arg(++connections));
    sql.setDatabaseName(QFileInfo(path).absoluteFilePath());
    sql.setConnectOptions("QSQLITE_BUSY_TIMEOUT=30000");
    if (!sql.open()) fail(path, sql.lastError());
    run("PRAGMA foreign_keys = ON");
    run("PRAGMA synchronous = FULL");
    query("SELECT COUNT(*) FROM sqlite_master");
}

Database::~Database() = default;

std::vector<Row> Database::query(const QString& sql, const Row& values) {
    QSqlQuery statement = m_connection->prepare(sql);
    m_connection->execute(statement, values);
    const int columns = statement.record().count();
    std::vector<Row> rows;
    while (statement.next()) {
        Row& row = rows.emplace_back();
        row.reserve(columns);
        for (int column = 0; column < columns; ++column)
            row.push_back(Value::fromVariant(statement.value(column)));
    }
    if (statement.lastError().isValid()) fail(m_location, statement.lastError());
    return rows;
}

std::optional<Row> Database::first(const QString& sql, const Row& values) {
    std::vector<Row> rows = query(sql, values);
    return rows.empty() ? std::nullopt : std::optional(std::move(rows.front()));
}

int Database::run(const QString& sql, const Row& values) {
    QSqlQuery statement = m_connection->prepare(sql);
    m_connection->execute(statement, values);
    return statement.numRowsAffected();
}

void Database::runForEach(const QString& sql, const std::vector<Row>& rows) {
    if (rows.empty()) return;
    QSqlQuery statement = m_connection->prepare(sql);
    for (const Row& row : rows)
        m_connection->execute(statement, row);
}

Id Database::insert(const QString& sql, const Row& values) {
    return query(sql + " RETURNING id", values).at(0).at(0).id();
}

QStringList Database::tables() const {
    return m_connection->sql.tables();
}

Transaction::Transaction(Database& database, Mode mode)
    : m_database(database), m_outermost(database.m_transactionDepth == 0) {
    // Taking the write lock at once means that what a transaction has read still holds when it writes.
    if (m_outermost) database.run(mode == Mode::Write ? "BEGIN IMMEDIATE" : "BEGIN");
    ++database.m_transactionDepth;
}

Transaction::~Transaction() {
    --m_database.m_transactionDepth;
    // This fails only where the engine has already rolled back by itself.
    if (m_outermost && !m_committed) QSqlQuery(m_database.m_connection->sql).exec("ROLLBACK");
}

void Transaction::commit() {
    if (m_outermost) m_database.run("COMMIT");
    m_committed = true;
}

} // namespace mesor::db
