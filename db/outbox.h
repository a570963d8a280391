#pragma once

#include "core/clinic/delivery.h"
#include "db/database.h"

namespace mesor::db {

/// For deliveriesWhere(): those that someone should know of. A refusal is of no account once a later report follows it.
inline constexpr const char* deliveryIsOpen =
    "(d.state = 'waiting' OR d.under_another_patient = 1 OR (d.state = 'refused' AND NOT EXISTS"
    " (SELECT 1 FROM outbox later WHERE later.study_id = d.study_id AND later.amendment > d.amendment)))";

Destination loadDestination(Database& database);
void storeDestination(Database& database, const Destination& destination);

/// By study, and each study's in order. The condition may name `d`, the delivery.
std::vector<Delivery> deliveriesWhere(Database& database, const QString& condition, const Row& values);
std::optional<Delivery> deliveryOf(Database& database, Id studyId, int amendment);
/// Those whose time has come, unless an earlier report of the same study still waits.
std::vector<Delivery> dueDeliveries(Database& database, Instant now);
void addDelivery(Database& database, const Delivery& delivery);
/// Stores the state, the attempts, the next try and the reason.
void updateDelivery(Database& database, const Delivery& delivery);
void makeWaitingDeliveriesDue(Database& database, Instant now);
/// For a patient who has gained studies, or a new code.
void markDeliveriesUnderOtherCodes(Database& database, Id patientId);
void unmarkDeliveryToOther(Database& database, Id id);

} // namespace mesor::db
