#include "db/database.h"
#include "db/engine.h"

#include <QCoreApplication>
#include <QSqlError>
#include <QUrl>
#include <QUrlQuery>

namespace mesor::db {
namespace {

struct Postgresql {
    Q_DECLARE_TR_FUNCTIONS(Postgresql)
};

const QStringList knownOptions{"sslmode", "sslrootcert", "sslcert",  "sslkey",  "sslcrl",  "channel_binding", "host",
                               "port",    "user",        "passfile", "service", "options", "connect_timeout"};

class PostgresqlEngine : public Engine {
public:
    // The address may hold a password, so no message quotes it until that has been ruled out.
    PostgresqlEngine(const QString& address, QString password) : m_url(address), m_password(std::move(password)) {
        const QUrlQuery query(m_url);
        if (!m_url.isValid())
            refuse(
                Postgresql::tr("The server's address is malformed. Its form is postgresql://user@host:port/database."));
        if (!m_url.password().isEmpty() || query.hasQueryItem("password") || query.hasQueryItem("sslpassword"))
            refuse(Postgresql::tr(
                "A password must not be in the server's address, where others can see it. Put it in ~/.pgpass or in PGPASSWORD."));
        for (const auto& [name, value] : query.queryItems(QUrl::FullyDecoded)) {
            if (!knownOptions.contains(name) || value.contains(';'))
                refuse(Postgresql::tr("The server's address has an option that is not supported. These are: %1.")
                           .arg(knownOptions.join(", ")));
            m_options[name] = value;
        }
        const QString host = m_options.value("host", m_url.host());
        const bool local =
            host.isEmpty() || host.startsWith('/') || QStringList{"localhost", "127.0.0.1", "::1"}.contains(host);
        if (!local && !m_options.contains("sslmode")) m_options["sslmode"] = "verify-full";
        if (!m_options.contains("connect_timeout")) m_options["connect_timeout"] = "10";
        m_options["tcp_user_timeout"] = "15000";
    }

    [[nodiscard]] QString driver() const override { return "QPSQL"; }
    void configure(QSqlDatabase& sql) const override {
        sql.setHostName(m_url.host());
        sql.setPort(m_url.port());
        sql.setUserName(m_url.userName());
        sql.setPassword(m_password);
        sql.setDatabaseName(m_url.path().mid(1));
        QStringList options;
        for (auto option = m_options.begin(); option != m_options.end(); ++option)
            options << option.key() + "='" + QString(option.value()).replace('\\', "\\\\").replace('\'', "\\'") + '\'';
        sql.setConnectOptions(options.join(';'));
    }
    [[nodiscard]] QStringList setUp() const override {
        return {"SET client_min_messages = error", "SET extra_float_digits = 3", "SET lock_timeout = '60s'",
                // A desk that vanishes in mid-transaction must not hold up the others for long.
                "SET idle_in_transaction_session_timeout = '10min'", "SET tcp_keepalives_idle = 20",
                "SET tcp_keepalives_interval = 5"};
    }
    [[nodiscard]] QStringList begin(bool writing) const override {
        if (!writing) return {"BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY"};
        return {"BEGIN ISOLATION LEVEL READ COMMITTED", "SELECT pg_advisory_xact_lock(1298494319)"};
    }
    [[nodiscard]] QString tablesQuery() const override {
        return "SELECT tablename FROM pg_tables WHERE schemaname = current_schema()";
    }

    [[noreturn]] void fail(const QSqlError& error, bool connected) const override {
        // Only the first line of the server's message is shown, because later ones can quote the values of a row.
        const QString cause = (error.databaseText().isEmpty() ? error.driverText() : error.databaseText())
                                  .section('\n', 0, 0)
                                  .simplified();
        if (connected) refuse(Postgresql::tr("The server refused: %1. Nothing was changed.").arg(cause));
        if (cause.contains("password"))
            throw PasswordNeeded(
                Postgresql::tr("The server wants a password, or another one: %1").arg(cause).toStdString());
        throw ConnectionLost(Postgresql::tr("There is no connection to the server: %1").arg(cause).toStdString());
    }

private:
    QUrl m_url;
    QString m_password;
    QMap<QString, QString> m_options;
};

} // namespace

std::unique_ptr<Engine> postgresqlEngine(const QString& address, const QString& password) {
    return std::make_unique<PostgresqlEngine>(address, password);
}

} // namespace mesor::db
