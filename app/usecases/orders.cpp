#include "app/usecases/orders.h"

#include "app/usecases/patient_changes.h"
#include "core/clinic/identity.h"
#include "core/exchange/hl7.h"
#include "core/interpretation/checks.h"
#include "db/orders.h"
#include "db/outbox.h"
#include "db/worklist.h"

#include <QCoreApplication>

namespace mesor::app {

namespace {

struct Orders {
    Q_DECLARE_TR_FUNCTIONS(Orders)
};

// Files are not always taken in the order in which they were written. Of two messages of one moment, a cancellation
// stands.
bool isOutdatedBy(const Order& message, const Order& known) {
    return message.written < known.written || (message.written == known.written && known.cancelled);
}

Order takeOrder(Desk& desk, Order message) {
    db::Database& records = desk.records();
    const std::optional<Order> known = db::orderWithNumber(records, message.number);
    const std::optional<db::StoredPatient> named = db::findPatient(records, message.sent.code);
    if (known && known->patientId != 0 && !message.sent.code.empty() && (!named || named->id != known->patientId))
        refuse(Orders::tr("Order %1 is already in the records, for another patient. Nothing was changed.")
                   .arg(message.number.front()));
    if (known && isOutdatedBy(message, *known) && !(message.cancelled && message.written.isEmpty())) return *known;
    if (known) message.number = known->number;
    if (message.cancelled) {
        const QString written = std::max(message.written, known ? known->written : QString());
        message = known.value_or(Order{.number = message.number});
        message.written = written;
        message.cancelled = true;
    } else {
        if (message.sent.birthDate) checkBirthDate(*message.sent.birthDate, std::nullopt, desk.now());
        const Recipient recipient = recipientOf(desk, qs(message.sent.code), message.sent);
        message.patientId = recipient.stored.id;
        message.sent = recipient.sent;
    }
    message.arrived = desk.wallClock();
    db::storeOrder(records, message);
    Order stored = db::orderWithNumber(records, message.number).value();
    desk.audit(stored.cancelled ? "cancelled" : "imported",
               {stored.patientId == 0 ? std::nullopt : std::optional<db::Id>(stored.patientId)},
               QString("order no. %1").arg(stored.id));
    return stored;
}

} // namespace

std::vector<Order> takeOrders(Desk& desk, const QByteArray& file) {
    db::Transaction transaction(desk.records());
    desk.require(Permission::EnterNotes);
    std::vector<Order> taken;
    for (const Order& message : readHl7Orders(file, db::loadDestination(desk.records()).hl7.authority))
        taken.push_back(takeOrder(desk, message));
    transaction.commit();
    return taken;
}

std::vector<Order> openOrders(Desk& desk, std::optional<db::Id> patient) {
    desk.require(Permission::ViewPatients);
    return db::findOpenOrders(desk.records(), {.patientId = patient});
}

void cancelOrder(Desk& desk, db::Id order) {
    db::Transaction transaction(desk.records());
    desk.require(Permission::EnterNotes);
    std::vector<Order> open = db::ordersWhere(desk.records(), db::orderIsOpen + QString(" AND o.id = ?"), {order});
    if (open.empty()) refuse(Orders::tr("This order no longer waits: it has been fitted or cancelled."));
    open.front().cancelled = true;
    db::storeOrder(desk.records(), open.front());
    desk.audit("cancelled", {open.front().patientId}, QString("order no. %1").arg(order));
    transaction.commit();
}

bool orderDiffers(const Order& order) {
    Patient sent = order.sent;
    sent.code = order.patient.code;
    return differsFromRecord(sent, order.patient) || bornInAnotherYear(order.patient, order.birthYear);
}

} // namespace mesor::app
