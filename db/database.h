#pragma once

// The folder db keeps the records, in an SQLite file or on a PostgreSQL server. Database is one connection and
// Transaction groups its statements; engine.h hides what differs between the two engines. openRecords() in migrate.h is
// the usual way in. It connects, and applies the migrations from schema.h that the records lack.
//
// Most other files are plain functions over a Database, one subject each, such as patients.h, studies.h, edits.h and
// signatures.h. An edit never changes a study's readings: it adds a revision of the review beside them. backup.h,
// copying.h and integrity.h work on the records as a whole. Nothing here checks permission, which is left to
// app/usecases/.

#include "core/qt/qt_values.h"

#include <QVariant>

#include <functional>
#include <memory>

namespace mesor::db {

using Id = qint64;

/// A value bound to a `?`. No value is ever pasted into SQL.
class Value {
public:
    Value(std::nullopt_t) {}
    Value(bool flag) : m_value(flag ? 1 : 0) {}
    Value(int number) : m_value(number) {}
    Value(qint64 number) : m_value(number) {}
    Value(double number) : m_value(number) {}
    /// PostgreSQL cannot keep a NUL in text, so neither engine is given one.
    Value(const QString& text)
        : m_value(text.isNull() ? QString("") : QString(text).replace(QChar::Null, QChar::ReplacementCharacter)) {}
    Value(const char* text) : Value(QString::fromUtf8(text)) {}
    Value(const std::string& text) : Value(qs(text)) {}
    Value(const QByteArray& bytes) : m_value(bytes) {}
    Value(Seconds duration) : Value(qint64{duration.count()}) {}
    Value(WallTime time) : Value(time.time_since_epoch()) {}
    Value(Instant time) : Value(time.time_since_epoch()) {}
    template <class T>
    Value(const std::optional<T>& maybe) : Value(maybe ? Value(*maybe) : Value(std::nullopt)) {}

    static Value fromVariant(const QVariant& variant);
    [[nodiscard]] const QVariant& variant() const { return m_value; }

    [[nodiscard]] bool isNull() const { return m_value.isNull(); }
    [[nodiscard]] qint64 id() const { return m_value.toLongLong(); }
    [[nodiscard]] int integer() const { return m_value.toInt(); }
    [[nodiscard]] bool flag() const { return m_value.toInt() != 0; }
    [[nodiscard]] double number() const { return m_value.toDouble(); }
    [[nodiscard]] QString text() const { return m_value.toString(); }
    [[nodiscard]] std::string utf8() const { return text().toStdString(); }
    /// Splits a list of codes that has spaces between them.
    [[nodiscard]] std::vector<std::string> words() const;
    [[nodiscard]] QByteArray bytes() const { return m_value.toByteArray(); }
    [[nodiscard]] Seconds seconds() const { return Seconds{id()}; }
    [[nodiscard]] WallTime wall() const { return WallTime{seconds()}; }
    [[nodiscard]] Instant instant() const { return Instant{seconds()}; }

    /// Reads a value that may be NULL, as in `maybe(&Value::number)`. NULL gives an empty optional.
    template <class T>
    [[nodiscard]] std::optional<T> maybe(T (Value::*get)() const) const {
        return isNull() ? std::nullopt : std::optional<T>((this->*get)());
    }

private:
    QVariant m_value;
};
using Row = std::vector<Value>;

class ConnectionLost : public Refusal {
public:
    using Refusal::Refusal;
};
class PasswordNeeded : public Refusal {
public:
    using Refusal::Refusal;
};

/// A location is a postgresql:// address, or else the path of an SQLite file.
bool isServerAddress(const QString& location);
bool isNetworkFileSystem(const QByteArray& type);
/// Whether the records are a file on a network share, where SQLite's locks are not reliable.
bool isOnNetworkShare(const QString& location);

/// One connection, for one thread. Every failure is a Refusal.
class Database {
public:
    /// Connects only; openRecords() also checks and migrates. A missing file is made, readable by its owner alone.
    explicit Database(const QString& location, const QString& password = {});
    ~Database();
    Database(const Database&) = delete;
    Database& operator=(const Database&) = delete;

    std::vector<Row> query(const QString& sql, const Row& values = {});
    std::optional<Row> first(const QString& sql, const Row& values = {});
    /// Returns the first column of each row.
    std::vector<Id> ids(const QString& sql, const Row& values = {});
    /// Hands over one row at a time, for results that would not fit in memory. `take` must not use this connection.
    void forEach(const QString& sql, const Row& values, const std::function<void(Row&)>& take);
    /// Returns how many rows it changed.
    int run(const QString& sql, const Row& values = {});
    /// Prepares the statement once, and runs it for each row of values.
    void runForEach(const QString& sql, const std::vector<Row>& rows);
    /// Inserts many rows with few statements. `into` is the table with its columns, as in "phrases (body)".
    void insertRows(const QString& into, const std::vector<Row>& rows);
    /// Runs an INSERT and returns the new row's id.
    Id insert(const QString& sql, const Row& values);

    QStringList tables();
    QStringList columns(const QString& table);
    /// How many statements this connection has sent.
    [[nodiscard]] int statements() const;
    [[nodiscard]] bool onServer() const { return isServerAddress(m_location); }
    [[nodiscard]] const QString& password() const { return m_password; }
    [[nodiscard]] const QString& location() const { return m_location; }

private:
    friend class Transaction;
    void reconnecting(const std::function<void()>& harmlessToRepeat);

    struct Connection;
    std::unique_ptr<Connection> m_connection;
    QString m_location;
    QString m_password;
    int m_transactionDepth = 0;
};

/// All of it or none: unless commit() is reached, everything is rolled back. An inner one joins the outer.
class Transaction {
public:
    /// A reading transaction sees one moment's state; a writing one also keeps other writers out.
    enum class Mode { Write, Read };

    explicit Transaction(Database& database, Mode mode = Mode::Write);
    ~Transaction();
    Transaction(const Transaction&) = delete;
    Transaction& operator=(const Transaction&) = delete;

    void commit();

private:
    void rollBack();

    Database& m_database;
    bool m_outermost;
    bool m_committed = false;
};

} // namespace mesor::db
