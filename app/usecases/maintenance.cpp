#include "app/usecases/maintenance.h"

#include "app/usecases/exporting.h"
#include "db/audit.h"
#include "db/copying.h"
#include "db/integrity.h"
#include "db/migrate.h"

#include <QCoreApplication>

namespace mesor::app {

QStringList checkRecords(Desk& desk) {
    desk.require(Permission::Administer);
    return db::checkIntegrity(desk.records());
}

void moveRecords(Desk& desk, const QString& destination, const QString& serverPassword) {
    if (const QStringList problems = checkRecords(desk); !problems.isEmpty())
        refuse(
            QCoreApplication::translate("Maintenance", "The records did not pass their check, and were not moved. %1")
                .arg(problems.first()));
    const std::unique_ptr<db::Database> target = db::openRecords(destination, serverPassword);
    if (!target->onServer()) refuseToOverwrite(destination, desk.records().location());
    db::copyRecords(desk.records(), *target);
    db::addAuditEntry(*target, {desk.now(), desk.actor(), "moved", {}, {}, "all records, to here"});
    desk.auditAccess("exported", {}, "all records, moved elsewhere");
}

} // namespace mesor::app
