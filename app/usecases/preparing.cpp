#include "app/usecases/preparing.h"

#include "app/usecases/demo.h"
#include "app/usecases/downloading.h"
#include "app/usecases/known_units.h"
#include "app/usecases/order_matching.h"
#include "app/usecases/patient_changes.h"
#include "core/clinic/merging.h"
#include "db/fittings.h"
#include "db/orders.h"
#include "db/worklist.h"

#include <QCoreApplication>
#include <QUuid>

namespace mesor::app {
namespace {

struct Preparing {
    Q_DECLARE_TR_FUNCTIONS(Preparing)
};

link::Preparation preparationFor(const PrepareRequest& request, const UnitSession& unit) {
    const QDateTime now = QDateTime::fromSecsSinceEpoch(unit.clock()().time_since_epoch().count(), Qt::UTC);
    link::Preparation preparation{{}, request.schedule, unit.clock(), Seconds{request.zone.offsetFromUtc(now)}};
    if (const QTimeZone::OffsetData next = request.zone.nextTransition(now);
        next.atUtc.isValid() && next.atUtc < now.addSecs((request.schedule.hours + 1) * 3600))
        preparation.offsetChange = {Instant{Seconds{next.atUtc.toSecsSinceEpoch()}}, Seconds{next.offsetFromUtc}};
    if (request.overwrite && unit.status().study) preparation.overwrite = unit.status().study->id;
    return preparation;
}

QString auditNameOf(const std::string& serial) {
    return serial.empty() ? QString("another monitor") : "unit " + qs(serial);
}

std::optional<Order> orderToFit(Desk& desk, const PrepareRequest& request, db::Id patient) {
    if (!request.order) return orderForFitting(desk, patient);
    for (const Order& order : ordersToFit(desk, patient))
        if (order.id == *request.order) return order;
    refuse(Preparing::tr("That order does not wait for this patient. It may have been cancelled meanwhile."));
}

// A unit that Mesor sets up counts as worn only once it has taken the token.
Fitting recordFitting(Desk& desk, const PrepareRequest& request, const UnitStatus& unit) {
    if (!request.schedule.possible())
        refuse(Preparing::tr(
            "This schedule is not possible: intervals are 5 to 240 minutes (from 30 with repeats), for 1 to 72 hours, and the night has a length."));
    db::Transaction transaction(desk.records());
    const db::StoredPatient patient = recipientOf(desk, request.patientCode).stored;
    const Seconds utc = desk.now().time_since_epoch();
    const Seconds offset{request.zone.offsetFromUtc(QDateTime::fromSecsSinceEpoch(utc.count(), Qt::UTC))};
    Fitting fitting{QUuid::createUuid().toString(QUuid::Id128).toStdString(),
                    patient.id,
                    patient.patient,
                    unit.model,
                    unit.serial,
                    unit.simulated,
                    WallTime{utc + offset},
                    request.schedule,
                    withNotesOfFitting({}, request.notes),
                    !unit.canPrepare};
    desk.audit("prepared", {patient.id},
               auditNameOf(unit.serial) +
                   (holdsUndownloadedStudy(desk, unit) ? ", over a study that was never downloaded" : ""));
    if (const std::optional<Order> order = orderToFit(desk, request, patient.id))
        db::setFittingOfOrder(desk.records(), order->id, fitting.token);
    db::addFitting(desk.records(), fitting);
    transaction.commit();
    return fitting;
}

} // namespace

bool holdsUndownloadedStudy(Desk& desk, const UnitStatus& unit) {
    if (!unit.study) return false;
    const std::optional<Fitting> fitting = db::fittingWithToken(desk.records(), unit.study->token);
    return !unit.study->downloaded || (fitting && fitting->worn) || awaitsSignals(desk, unit);
}

Fitting prepareUnit(Desk& desk, UnitSession& unit, const PrepareRequest& request) {
    desk.require(Permission::HandleUnits);
    const UnitStatus status = unit.status();
    keepRealUnitsOutOfTheDemo(desk, status);
    noteUnit(desk, unit);
    if (!status.canPrepare) refuse(Preparing::tr("Mesor cannot prepare this kind of device."));
    if (holdsUndownloadedStudy(desk, status) && !request.overwrite)
        refuse(
            awaitsSignals(desk, status)
                ? Preparing::tr(
                      "The signals of the unit's last study are not stored yet. Download them first, or choose to overwrite them.")
                : Preparing::tr(
                      "The unit holds a study that was never downloaded. Download it first, or choose to overwrite it."));

    Fitting fitting = recordFitting(desk, request, status);
    link::Preparation preparation = preparationFor(request, unit);
    preparation.token = fitting.token;
    unit.talk(Preparing::tr("Setting the clock and the schedule…"),
              [&](link::CuffUnit& cuff) { cuff.prepare(preparation); });
    db::confirmFitting(desk.records(), fitting);
    fitting.worn = true;
    if (const std::optional<db::Id> overwritten = awaitsSignals(desk, status)) doWithoutSignals(desk, *overwritten);
    unit.refresh();
    noteUnit(desk, unit);
    return fitting;
}

Fitting fitOtherMonitor(Desk& desk, const PrepareRequest& request) {
    desk.require(Permission::HandleUnits);
    return recordFitting(desk, request, {});
}

std::vector<Fitting> currentFittings(Desk& desk, std::optional<db::Id> patient) {
    desk.require(Permission::ViewPatients);
    return db::findFittings(desk.records(), {.patientId = patient});
}

Fitting openFitting(Desk& desk, const std::string& token) {
    desk.require(Permission::HandleUnits);
    const std::optional<Fitting> fitting = db::fittingWithToken(desk.records(), token);
    if (!fitting || !fitting->worn)
        refuse(Preparing::tr("This fitting has ended: the unit was taken back, or the fitting was cancelled."));
    return *fitting;
}

Review saveFittingNotes(Desk& desk, const std::string& token, const Review& notes, const Review& asOpened) {
    db::Transaction transaction(desk.records());
    const Fitting fitting = openFitting(desk, token);
    Review joined = merge(asOpened, notes, fitting.notes).review;
    db::setFittingNotes(desk.records(), token, joined);
    desk.audit("changed", {fitting.patientId}, "notes of the fitting");
    transaction.commit();
    return joined;
}

void cancelFitting(Desk& desk, const std::string& token) {
    db::Transaction transaction(desk.records());
    const Fitting fitting = openFitting(desk, token);
    db::endFitting(desk.records(), token, true);
    desk.audit("cancelled", {fitting.patientId}, "fitting of " + auditNameOf(fitting.unitSerial));
    transaction.commit();
}

} // namespace mesor::app
