#include "app/usecases/orders.h"

#include "app/usecases/order_matching.h"
#include "app/usecases/patient_changes.h"
#include "core/clinic/identity.h"
#include "core/exchange/hl7.h"
#include "core/interpretation/checks.h"
#include "db/orders.h"
#include "db/outbox.h"
#include "db/signatures.h"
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

// The issuer may be left out, on either side, where the number or the patient leaves no choice.
std::optional<Order> knownOrder(db::Database& records, const Order& message, db::Id patient) {
    const QString issuer = message.number.value(1);
    std::vector<Order> found = db::ordersWhere(records, "o.number = ?", {message.number.front()});
    for (const Order& each : found)
        if (each.number.value(1) == issuer) return each;
    std::erase_if(found, [&](const Order& each) { return !issuer.isEmpty() && !each.number.value(1).isEmpty(); });
    if (found.size() > 1 && !message.sent.code.empty())
        std::erase_if(found, [&](const Order& each) { return each.patientId != patient; });
    if (found.size() > 1)
        refuse(Orders::tr("Several orders have the number %1, and the message does not name its issuer (ORC-2.2).")
                   .arg(message.number.front()));
    return found.empty() ? std::nullopt : std::optional(found.front());
}

Order takeOrder(Desk& desk, Order message) {
    db::Database& records = desk.records();
    const std::optional<db::StoredPatient> named = db::findPatient(records, message.sent.code);
    const std::optional<Order> known = knownOrder(records, message, named ? named->id : 0);
    if (known && known->patientId != 0 && !message.sent.code.empty() && (!named || named->id != known->patientId))
        refuse(Orders::tr("Order %1 is already in the records, for another patient. Nothing was changed.")
                   .arg(message.number.front()));
    if (known && isOutdatedBy(message, *known) && !(message.cancelled && message.written.isEmpty())) return *known;
    if (known) message.number = known->number;
    const bool answered = known && known->studyId != 0;
    // What a report was signed for stays as it was.
    if (message.cancelled || (answered && !db::signedReports(records, known->studyId).empty())) {
        const bool cancelled = message.cancelled;
        const QString written = std::max(message.written, known ? known->written : QString());
        message = known.value_or(Order{.number = message.number});
        message.written = written;
        message.cancelled = cancelled;
    } else {
        if (message.sent.birthDate) checkBirthDate(*message.sent.birthDate, std::nullopt, desk.now());
        const Recipient recipient = recipientOf(desk, qs(message.sent.code), message.sent);
        message.patientId = recipient.stored.id;
        message.sent = recipient.sent;
    }
    const QDate written = QDate::fromString(message.written.left(8), "yyyyMMdd");
    message.placed = written.isValid() ? std::min(desk.wallClock(), toWall(written, {0, 0})) : desk.wallClock();
    Order stored = db::orderWithId(records, db::storeOrder(records, message)).value();
    if (answered) followOrder(desk, *known, stored);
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
