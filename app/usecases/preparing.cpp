#include "app/usecases/preparing.h"

#include "app/usecases/demo.h"
#include "app/usecases/results.h"
#include "db/units.h"

#include <QCoreApplication>
#include <QUuid>

namespace mesor::app {
namespace {

struct Preparing {
    Q_DECLARE_TR_FUNCTIONS(Preparing)
};

link::Preparation preparationFor(const PrepareRequest& request, const UnitSession& unit) {
    const QDateTime now = QDateTime::fromSecsSinceEpoch(unit.clock()().time_since_epoch().count(), Qt::UTC);
    link::Preparation preparation{QUuid::createUuid().toString(QUuid::Id128).toStdString(), request.schedule,
                                  unit.clock(), Seconds{request.zone.offsetFromUtc(now)}};
    if (const QTimeZone::OffsetData next = request.zone.nextTransition(now);
        next.atUtc.isValid() && next.atUtc < now.addSecs((request.schedule.hours + 1) * 3600))
        preparation.offsetChange = {Instant{Seconds{next.atUtc.toSecsSinceEpoch()}}, Seconds{next.offsetFromUtc}};
    if (request.overwrite && unit.status().study) preparation.overwrite = unit.status().study->id;
    return preparation;
}

} // namespace

bool holdsUndownloadedStudy(const UnitStatus& unit) {
    return unit.study && !unit.study->downloaded;
}

void prepareUnit(Desk& desk, UnitSession& unit, const PrepareRequest& request) {
    desk.require(Permission::HandleUnits);
    const UnitStatus status = unit.status();
    keepRealUnitsOutOfTheDemo(desk, status);
    if (!status.canPrepare) refuse(Preparing::tr("Mesor cannot prepare this kind of device."));
    if (!request.schedule.possible())
        refuse(Preparing::tr(
            "This schedule is not possible: intervals are 5 to 240 minutes (from 30 with repeats), for 1 to 72 hours, and the night has a length."));
    if (holdsUndownloadedStudy(status) && !request.overwrite)
        refuse(Preparing::tr(
            "The unit holds a study that was never downloaded. Download it first, or choose to overwrite it."));

    const link::Preparation preparation = preparationFor(request, unit);
    db::Database& records = desk.records();
    {
        db::Transaction transaction(records);
        const db::Id patient = findOrAddPatient(records, request.patientCode).id;
        desk.audit("prepared", {patient},
                   "unit " + qs(status.serial) +
                       (holdsUndownloadedStudy(status) ? ", over a study that was never downloaded" : ""));
        db::addFitting(records, preparation.token, patient, status,
                       WallTime{desk.now().time_since_epoch() + preparation.utcOffset});
        transaction.commit();
    }
    unit.talk(Preparing::tr("Setting the clock and the schedule…"),
              [&](link::CuffUnit& cuff) { cuff.prepare(preparation); });
    db::confirmFitting(records, preparation.token, status);
    unit.refresh();
}

} // namespace mesor::app
