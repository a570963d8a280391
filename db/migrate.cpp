#include "db/migrate.h"

#include "core/version.h"
#include "db/backup.h"

#include <QCoreApplication>

namespace mesor::db {
namespace {

struct Migrations {
    Q_DECLARE_TR_FUNCTIONS(Migrations)
};

QString inDialect(QString statement) {
    return statement.replace("{id}", "INTEGER PRIMARY KEY AUTOINCREMENT").replace("{blob}", "BLOB");
}

} // namespace

int versionOf(Database& database) {
    const QStringList tables = database.tables();
    if (tables.isEmpty()) return 0;
    if (!tables.contains("mesor_versions"))
        refuse(Migrations::tr("%1 is not a Mesor database: it holds another program's tables. It was left as it is.")
                   .arg(database.location()));
    return database.query("SELECT MAX(version) FROM mesor_versions")[0][0].integer();
}

void migrate(Database& database, const std::vector<Migration>& steps) {
    const int latest = static_cast<int>(steps.size());
    const int found = versionOf(database);
    if (found > latest)
        refuse(
            Migrations::tr(
                "%1 comes from a newer Mesor (records version %2; this one reads up to %3). It was left as it is. Update Mesor to open it.")
                .arg(database.location(), QString::number(found), QString::number(latest)));
    if (found > 0 && found < latest) backUpBeforeMigration(database, found);
    for (int next = found + 1; next <= latest; ++next) {
        Transaction transaction(database);
        // Another program may have got here first.
        if (versionOf(database) >= next) continue;
        for (const QString& statement : steps[next - 1])
            database.run(inDialect(statement));
        database.run("INSERT INTO mesor_versions (version, program) VALUES (?, ?)", {next, version()});
        transaction.commit();
    }
}

std::unique_ptr<Database> openRecords(const QString& location) {
    auto database = std::make_unique<Database>(location);
    migrate(*database);
    return database;
}

} // namespace mesor::db
