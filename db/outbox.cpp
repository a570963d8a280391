#include "db/outbox.h"

#include "core/storage/delivery_documents.h"
#include "core/storage/documents.h"
#include "db/library.h"
#include "db/patients.h"

namespace mesor::db {

Destination loadDestination(Database& database) {
    const QString stored = setting(database, "clinic.destination");
    return stored.isEmpty() ? Destination() : destinationFrom(parseDocument(stored));
}

void storeDestination(Database& database, const Destination& destination) {
    setSetting(database, "clinic.destination", documentText(toJson(destination)));
}

std::vector<Delivery> deliveriesWhere(Database& database, const QString& condition, const Row& values) {
    std::vector<Delivery> all;
    for (
        const Row& row : database.query(
            QString(
                "SELECT d.id, d.study_id, d.amendment, d.identifier, d.language, d.state, d.attempts, d.queued_utc, d.next_try_utc,"
                " d.reason, d.under_another_patient, d.patient_code, d.order_id, %1 FROM outbox d JOIN patients p ON p.id = d.patient_id WHERE %2 ORDER BY d.study_id, d.amendment")
                .arg(patientColumns, condition),
            values)) {
        StoredPatient stored = patientIn(row, 13);
        stored.patient.code = row[11].utf8();
        all.push_back({row[0].id(), row[1].id(), row[2].integer(), stored.id, stored.patient, row[3].utf8(),
                       row[4].text(), fromCode<DeliveryState>(row[5].utf8()).value_or(DeliveryState::Refused),
                       row[6].integer(), row[7].instant(), row[8].instant(), row[9].utf8(), row[10].integer() == 1,
                       row[12].id()});
    }
    return all;
}

std::optional<Delivery> deliveryOf(Database& database, Id studyId, int amendment) {
    const std::vector<Delivery> found =
        deliveriesWhere(database, "d.study_id = ? AND d.amendment = ?", {studyId, amendment});
    return found.empty() ? std::nullopt : std::optional(found.front());
}

std::vector<Delivery> dueDeliveries(Database& database, Instant now) {
    // A time that is over a day ahead was set by a desk whose clock is wrong.
    return deliveriesWhere(
        database,
        "d.state = 'waiting' AND (d.next_try_utc <= ? OR d.next_try_utc > ?) AND NOT EXISTS (SELECT 1 FROM outbox earlier"
        " WHERE earlier.study_id = d.study_id AND earlier.amendment < d.amendment AND earlier.state = 'waiting')",
        {now, now + oneDay});
}

void addDelivery(Database& database, const Delivery& delivery) {
    database.run(
        "INSERT INTO outbox (study_id, amendment, patient_id, identifier, language, state, attempts, queued_utc, next_try_utc, reason,"
        " patient_code, order_id, under_another_patient) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 0)",
        {Id{delivery.studyId}, delivery.amendment, Id{delivery.patientId}, delivery.identifier, delivery.language,
         codeOf(delivery.state), delivery.attempts, delivery.queued, delivery.nextTry, delivery.reason,
         delivery.patient.code, Id{delivery.orderId}});
}

void updateDelivery(Database& database, const Delivery& delivery) {
    database.run("UPDATE outbox SET state = ?, attempts = ?, next_try_utc = ?, reason = ? WHERE id = ?",
                 {codeOf(delivery.state), delivery.attempts, delivery.nextTry, delivery.reason, Id{delivery.id}});
}

void makeWaitingDeliveriesDue(Database& database, Instant now) {
    database.run("UPDATE outbox SET next_try_utc = ? WHERE state = 'waiting'", {now});
}

void markDeliveriesUnderOtherCodes(Database& database, Id patientId) {
    database.run(
        "UPDATE outbox SET under_another_patient = CASE WHEN patient_code = (SELECT code FROM patients WHERE id = ?) THEN 0"
        " WHEN under_another_patient = 0 AND attempts > 0 AND state <> 'refused' THEN 1 ELSE under_another_patient END"
        " WHERE study_id IN (SELECT id FROM studies WHERE patient_id = ?)",
        {patientId, patientId});
}

void unmarkDeliveryToOther(Database& database, Id id) {
    database.run("UPDATE outbox SET under_another_patient = 2 WHERE id = ? AND under_another_patient = 1", {id});
}

} // namespace mesor::db
