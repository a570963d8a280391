#pragma once

// What other systems have asked for: a hospital's orders, and a practice system's requests.

#include "core/clinic/order.h"
#include "core/exchange/gdt.h"
#include "db/database.h"

namespace mesor::db {

/// For ordersWhere(): those that wait to be fitted.
inline constexpr const char* orderIsOpen =
    "o.study_id IS NULL AND o.cancelled = 0 AND o.fitting NOT IN (SELECT token FROM fittings WHERE worn = 1)";

/// The earliest first. The condition may name `o`, the order, and `p`, its patient.
std::vector<Order> ordersWhere(Database& database, const QString& condition, const Row& values);
std::optional<Order> orderWithId(Database& database, Id id);
std::optional<Order> orderOfStudy(Database& database, Id studyId);
/// Those of its patient that wait, or that another study has which was never signed.
std::vector<Order> otherOrdersForStudy(Database& database, Id studyId);
std::optional<Order> orderOfFitting(Database& database, const std::string& token);
/// Adds it, or replaces the one with its number, which keeps when it was placed.
Id storeOrder(Database& database, const Order& order);
void setFittingOfOrder(Database& database, Id orderId, const std::string& token);
void setStudyOfOrder(Database& database, Id orderId, Id studyId);

struct PracticeRequest {
    QString folder;
    GdtRoute route;
};

void addPracticeRequest(Database& database, Id patientId, bool forExamination, const PracticeRequest& request);
/// The patient's requests that have no study yet are for this one.
void setStudyOfRequests(Database& database, Id patientId, Id studyId);
/// The one that the study was made for, or else its patient's latest, those without a study first.
std::optional<PracticeRequest> requestOfStudy(Database& database, Id studyId);
/// The latest from that folder, this study's patient's before any other's.
std::optional<PracticeRequest> requestFromFolder(Database& database, const QString& folder, Id studyId);

/// The study's order then waits again.
void partFromOrder(Database& database, Id studyId);
void partFromRequest(Database& database, Id studyId);

} // namespace mesor::db
