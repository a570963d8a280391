#include "db/database.h"
#include "db/engine.h"

#include <QCoreApplication>
#include <QDir>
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

using Options = QMap<QString, QString>;

// A section of libpq's service file. Empty if it is in neither of the places where Debian's libpq looks.
std::optional<Options> serviceNamed(const QString& name) {
    for (const QString& path : {qEnvironmentVariable("PGSERVICEFILE", QDir::home().filePath(".pg_service.conf")),
                                qEnvironmentVariable("PGSYSCONFDIR", "/etc/postgresql-common") + "/pg_service.conf"}) {
        QFile file(path);
        if (!file.open(QIODevice::ReadOnly)) continue;
        std::optional<Options> found;
        for (const QString& raw : QString::fromUtf8(file.readAll()).split('\n')) {
            const QString line = raw.trimmed();
            if (line.startsWith('[') && found) break;
            if (line.startsWith('[' + name + ']')) found.emplace();
            if (const QString key = line.section('=', 0, 0); found && !found->contains(key))
                found->insert(key, line.section('=', 1));
            // A directory server may name any host.
            if (found && line.startsWith("ldap")) return std::nullopt;
        }
        if (found) return found;
    }
    return std::nullopt;
}

// Whether the server may be on another computer, with no sslmode chosen for it. libpq takes the host from the address,
// else from the service, else from the environment. A PGSSLMODE is no choice for this server, and is overruled.
bool needsVerifying(const QString& hostInAddress, const Options& given) {
    if (given.contains("sslmode")) return false;
    const QString serviceName = given.value("service", qEnvironmentVariable("PGSERVICE"));
    const std::optional<Options> service = serviceName.isEmpty() ? Options() : serviceNamed(serviceName);
    if (!service) return true;
    if (service->contains("sslmode")) return false;
    const QString host = given.value(
        "host", hostInAddress.isEmpty() ? service->value("host", qEnvironmentVariable("PGHOST")) : hostInAddress);
    const QStringList hosts =
        host.split(',') + service->value("hostaddr", qEnvironmentVariable("PGHOSTADDR")).split(',');
    return !std::ranges::all_of(hosts, [](const QString& each) {
        return each.isEmpty() || each.startsWith('/') || each.startsWith('@') ||
               QStringList{"localhost", "127.0.0.1", "::1"}.contains(each);
    });
}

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
        if (needsVerifying(m_url.host(), m_options)) m_options["sslmode"] = "verify-full";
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
        // The last three keep a desk that vanishes in mid-transaction from holding up the others for long.
        return {"SET client_min_messages = error; SET extra_float_digits = 3; SET lock_timeout = '60s';"
                " SET idle_in_transaction_session_timeout = '10min'; SET tcp_keepalives_idle = 20;"
                " SET tcp_keepalives_interval = 5"};
    }
    [[nodiscard]] QStringList begin(bool writing) const override {
        if (!writing) return {"BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY"};
        return {"BEGIN ISOLATION LEVEL READ COMMITTED; SELECT pg_advisory_xact_lock(1298494319)"};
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
    Options m_options;
};

} // namespace

std::unique_ptr<Engine> postgresqlEngine(const QString& address, const QString& password) {
    return std::make_unique<PostgresqlEngine>(address, password);
}

} // namespace mesor::db
