#include "db/database.h"

#include "db/engine.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QStorageInfo>

#include <atomic>

namespace mesor::db {

struct Database::Connection {
    std::unique_ptr<Engine> engine;
    QSqlDatabase sql;
    mutable int statements = 0;

    ~Connection() {
        const QString name = sql.connectionName();
        sql = {};
        if (!name.isEmpty()) QSqlDatabase::removeDatabase(name);
    }

    [[noreturn]] void fail(const QSqlError& error) const {
        engine->fail(error, sql.isOpen());
        Q_UNREACHABLE();
    }

    void open() {
        if (!sql.open()) fail(sql.lastError());
        runPlain(engine->setUp());
    }

    void runPlain(const QStringList& all) const {
        for (const QString& statement : all)
            std::ignore = run(statement, {});
    }

    [[nodiscard]] QSqlQuery prepare(const QString& statement) const {
        QSqlQuery query(sql);
        query.setForwardOnly(true);
        if (!query.prepare(statement)) fail(query.lastError());
        return query;
    }

    void execute(QSqlQuery& query, const Row& values) const {
        for (int i = 0; i < std::ssize(values); ++i)
            query.bindValue(i, values[i].variant());
        ++statements;
        if (!query.exec()) fail(query.lastError());
    }

    // A statement without values is run unprepared, because PostgreSQL cannot prepare those that define tables.
    [[nodiscard]] QSqlQuery run(const QString& statement, const Row& values) const {
        if (!values.empty()) {
            QSqlQuery query = prepare(statement);
            execute(query, values);
            return query;
        }
        QSqlQuery query(sql);
        query.setForwardOnly(true);
        ++statements;
        if (!query.exec(statement)) fail(query.lastError());
        return query;
    }
};

bool isServerAddress(const QString& location) {
    return location.startsWith("postgresql://", Qt::CaseInsensitive) ||
           location.startsWith("postgres://", Qt::CaseInsensitive);
}

bool isNetworkFileSystem(const QByteArray& type) {
    for (const char* start : {"nfs", "cifs", "smb", "afs", "9p", "ceph", "davfs", "fuse.sshfs", "fuse.gvfs",
                              "fuse.glusterfs", "fuse.rclone"})
        if (type.startsWith(start)) return true;
    return false;
}

bool isOnNetworkShare(const QString& location) {
    return !isServerAddress(location) &&
           isNetworkFileSystem(QStorageInfo(QFileInfo(location).absolutePath()).fileSystemType());
}

std::vector<std::string> Value::words() const {
    std::vector<std::string> all;
    for (const QString& word : text().split(' ', Qt::SkipEmptyParts))
        all.push_back(word.toStdString());
    return all;
}

Value Value::fromVariant(const QVariant& variant) {
    Value value(std::nullopt);
    if (!variant.isNull()) value.m_value = variant;
    return value;
}

Database::Database(const QString& location, const QString& password)
    : m_connection(std::make_unique<Connection>()), m_location(location), m_password(password) {
    static std::atomic_int connections;
    m_connection->engine = onServer() ? postgresqlEngine(location, password) : sqliteEngine(location);
    const QString driver = m_connection->engine->driver();
    if (!QSqlDatabase::isDriverAvailable(driver))
        refuse(
            QCoreApplication::translate("Records", "Qt's database driver is not installed (on Debian, the package %1).")
                .arg(onServer() ? "libqt6sql6-psql" : "libqt6sql6-sqlite"));
    m_connection->sql = QSqlDatabase::addDatabase(driver, QString("mesor-%1").arg(++connections));
    m_connection->engine->configure(m_connection->sql);
    m_connection->open();
}

Database::~Database() = default;

// A connection that was lost while idle fails only at its next use. Outside a transaction, work that has changed
// nothing yet is then tried once more on a new connection.
void Database::reconnecting(const std::function<void()>& harmlessToRepeat) {
    if (m_transactionDepth > 0) {
        harmlessToRepeat();
        return;
    }
    if (m_connection->sql.isOpen()) {
        try {
            harmlessToRepeat();
            return;
        } catch (const ConnectionLost&) {
            // It is opened anew below.
        } catch (const PasswordNeeded&) {
            // Likewise.
        }
    }
    m_connection->open();
    harmlessToRepeat();
}

void Database::forEach(const QString& sql, const Row& values, const std::function<void(Row&)>& take) {
    QSqlQuery statement = m_connection->run(sql, values);
    const int columns = statement.record().count();
    for (Row row; statement.next(); take(row)) {
        row.clear();
        row.reserve(columns);
        for (int column = 0; column < columns; ++column)
            row.push_back(Value::fromVariant(statement.value(column)));
    }
    if (statement.lastError().isValid()) m_connection->fail(statement.lastError());
}

std::vector<Row> Database::query(const QString& sql, const Row& values) {
    std::vector<Row> rows;
    reconnecting([&] {
        rows.clear();
        forEach(sql, values, [&](Row& row) { rows.push_back(std::move(row)); });
    });
    return rows;
}

std::optional<Row> Database::first(const QString& sql, const Row& values) {
    std::vector<Row> rows = query(sql, values);
    return rows.empty() ? std::nullopt : std::optional(std::move(rows.front()));
}

std::vector<Id> Database::ids(const QString& sql, const Row& values) {
    std::vector<Id> found;
    for (const Row& row : query(sql, values))
        found.push_back(row[0].id());
    return found;
}

int Database::run(const QString& sql, const Row& values) {
    if (m_transactionDepth == 0 && onServer()) query("SELECT 1");
    return m_connection->run(sql, values).numRowsAffected();
}

void Database::runForEach(const QString& sql, const std::vector<Row>& rows) {
    if (rows.empty()) return;
    QSqlQuery statement = m_connection->prepare(sql);
    for (const Row& row : rows)
        m_connection->execute(statement, row);
}

void Database::insertRows(const QString& into, const std::vector<Row>& rows) {
    constexpr std::size_t rowsInAStatement = 200;
    for (std::size_t first = 0; first < rows.size(); first += rowsInAStatement) {
        const std::size_t count = std::min(rowsInAStatement, rows.size() - first);
        Row values;
        for (std::size_t i = first; i < first + count; ++i)
            values.insert(values.end(), rows[i].begin(), rows[i].end());
        const QString places = '(' + QStringList(std::ssize(rows[first]), "?").join(',') + ')';
        run("INSERT INTO " + into + " VALUES " + QStringList(static_cast<qsizetype>(count), places).join(','), values);
    }
}

int Database::statements() const {
    return m_connection->statements;
}

Id Database::insert(const QString& sql, const Row& values) {
    Transaction transaction(*this);
    const Id id = query(sql + " RETURNING id", values).at(0).at(0).id();
    transaction.commit();
    return id;
}

QStringList Database::tables() {
    QStringList names;
    for (const Row& row : query(m_connection->engine->tablesQuery()))
        names << row[0].text();
    return names;
}

QStringList Database::columns(const QString& table) {
    const QSqlRecord record = m_connection->run("SELECT * FROM " + table + " LIMIT 0", {}).record();
    QStringList names;
    for (int i = 0; i < record.count(); ++i)
        names << record.fieldName(i);
    return names;
}

Transaction::Transaction(Database& database, Mode mode)
    : m_database(database), m_outermost(database.m_transactionDepth == 0) {
    Database::Connection& connection = *database.m_connection;
    try {
        if (m_outermost)
            database.reconnecting([&] { connection.runPlain(connection.engine->begin(mode == Mode::Write)); });
    } catch (const Refusal&) {
        rollBack();
        throw;
    }
    ++database.m_transactionDepth;
}

Transaction::~Transaction() {
    --m_database.m_transactionDepth;
    if (m_outermost && !m_committed) rollBack();
}

// The result is ignored: ROLLBACK fails only where the engine has already rolled back by itself.
void Transaction::rollBack() {
    if (const QSqlDatabase& sql = m_database.m_connection->sql; sql.isOpen()) QSqlQuery(sql).exec("ROLLBACK");
}

void Transaction::commit() {
    if (m_outermost) m_database.m_connection->runPlain({"COMMIT"});
    m_committed = true;
}

} // namespace mesor::db
