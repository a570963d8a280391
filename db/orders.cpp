#include "db/orders.h"

#include "core/storage/delivery_documents.h"
#include "core/storage/documents.h"
#include "db/patients.h"

namespace mesor::db {

namespace {

std::optional<Order> firstOrderWhere(Database& database, const QString& condition, const Row& values) {
    const std::vector<Order> found = ordersWhere(database, condition, values);
    return found.empty() ? std::nullopt : std::optional(found.front());
}

std::optional<PracticeRequest> firstRequestWhere(Database& database, const QString& conditionAndOrder,
                                                 const Row& values) {
    const auto row =
        database.first("SELECT folder, practice_system, device, character_set FROM practice_requests WHERE " +
                           conditionAndOrder + ", id DESC LIMIT 1",
                       values);
    if (!row) return std::nullopt;
    return PracticeRequest{row->at(0).text(), {row->at(1).text(), row->at(2).text(), row->at(3).integer()}};
}

} // namespace

std::vector<Order> ordersWhere(Database& database, const QString& condition, const Row& values) {
    std::vector<Order> orders;
    for (const Row& row :
         database.query(QString("SELECT o.id, o.placed_wall, o.cancelled, o.document, o.study_id, %1 FROM orders o"
                                " LEFT JOIN patients p ON p.id = o.patient_id WHERE %2 ORDER BY o.id")
                            .arg(patientColumns, condition),
                        values)) {
        Order& order = orders.emplace_back(orderFrom(parseDocument(row[3].text())));
        order.id = row[0].id();
        order.placed = row[1].wall();
        order.cancelled = row[2].flag();
        order.studyId = row[4].id();
        order.patientId = row[5].id();
        if (order.patientId != 0) order.patient = patientIn(row, 5).patient;
    }
    return orders;
}

std::optional<Order> orderWithId(Database& database, Id id) {
    return firstOrderWhere(database, "o.id = ?", {id});
}

std::vector<Order> otherOrdersForStudy(Database& database, Id studyId) {
    return ordersWhere(
        database,
        QString("o.patient_id = (SELECT patient_id FROM studies WHERE id = ?) AND ((%1) OR (o.cancelled = 0 AND"
                " o.study_id <> ? AND NOT EXISTS (SELECT 1 FROM signatures s WHERE s.study_id = o.study_id)))")
            .arg(orderIsOpen),
        {studyId, studyId});
}

std::optional<Order> orderOfStudy(Database& database, Id studyId) {
    return firstOrderWhere(database, "o.study_id = ?", {studyId});
}

std::optional<Order> orderOfFitting(Database& database, const std::string& token) {
    return token.empty() ? std::nullopt : firstOrderWhere(database, "o.study_id IS NULL AND o.fitting = ?", {token});
}

Id storeOrder(Database& database, const Order& order) {
    database.run(
        "INSERT INTO orders (number, issuer, patient_id, placed_wall, cancelled, document) VALUES (?, ?, ?, ?, ?, ?)"
        " ON CONFLICT (number, issuer) DO UPDATE SET patient_id = excluded.patient_id, cancelled = excluded.cancelled, document = excluded.document",
        {order.number.value(0), order.number.value(1),
         order.patientId == 0 ? Value(std::nullopt) : Value(Id{order.patientId}), order.placed, order.cancelled,
         documentText(toJson(order))});
    return database
        .ids("SELECT id FROM orders WHERE number = ? AND issuer = ?", {order.number.value(0), order.number.value(1)})
        .at(0);
}

void setFittingOfOrder(Database& database, Id orderId, const std::string& token) {
    database.run("UPDATE orders SET fitting = ? WHERE id = ?", {token, orderId});
}

void setStudyOfOrder(Database& database, Id orderId, Id studyId) {
    database.run("UPDATE orders SET study_id = ? WHERE id = ?", {studyId, orderId});
}

void addPracticeRequest(Database& database, Id patientId, bool forExamination, const PracticeRequest& request) {
    database.run(
        "INSERT INTO practice_requests (patient_id, for_examination, folder, practice_system, device, character_set) VALUES (?, ?, ?, ?, ?, ?)",
        {patientId, forExamination, request.folder, request.route.practiceSystem, request.route.device,
         request.route.characterSet});
}

void setStudyOfRequests(Database& database, Id patientId, Id studyId) {
    database.run(
        "UPDATE practice_requests SET study_id = ? WHERE patient_id = ? AND study_id IS NULL AND for_examination = 1",
        {studyId, patientId});
}

std::optional<PracticeRequest> requestOfStudy(Database& database, Id studyId) {
    return firstRequestWhere(
        database,
        "patient_id = (SELECT patient_id FROM studies WHERE id = ?)"
        " ORDER BY CASE WHEN study_id = ? THEN 0 WHEN study_id IS NULL THEN 1 ELSE 2 END, for_examination DESC",
        {studyId, studyId});
}

std::optional<PracticeRequest> requestFromFolder(Database& database, const QString& folder, Id studyId) {
    return firstRequestWhere(
        database,
        "folder = ? ORDER BY CASE WHEN study_id = ? THEN 0 WHEN patient_id = (SELECT patient_id FROM studies WHERE id = ?) THEN 1 ELSE 2 END",
        {folder, studyId, studyId});
}

void partFromOrder(Database& database, Id studyId) {
    database.run("UPDATE orders SET study_id = NULL, fitting = '' WHERE study_id = ?", {studyId});
}

void partFromRequest(Database& database, Id studyId) {
    database.run("UPDATE practice_requests SET study_id = NULL WHERE study_id = ?", {studyId});
}

} // namespace mesor::db
