#pragma once

// What differs between SQLite and PostgreSQL. Only database.cpp and the two engines include this.

#include <QSqlDatabase>
#include <QStringList>

#include <memory>

namespace mesor::db {

class Engine {
public:
    virtual ~Engine() = default;

    [[nodiscard]] virtual QString driver() const = 0;
    virtual void configure(QSqlDatabase& sql) const = 0;
    /// The statements to run after connecting.
    [[nodiscard]] virtual QStringList setUp() const = 0;
    /// The statements that begin a transaction. Writers take turns, so that what a transaction has read still holds
    /// when it writes.
    [[nodiscard]] virtual QStringList begin(bool writing) const = 0;
    [[nodiscard]] virtual QString tablesQuery() const = 0;
    [[noreturn]] virtual void fail(const QSqlError& error, bool connected) const = 0;
};

/// Makes the file if it is missing.
std::unique_ptr<Engine> sqliteEngine(const QString& path);
std::unique_ptr<Engine> postgresqlEngine(const QString& address, const QString& password);

} // namespace mesor::db
