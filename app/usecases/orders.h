#pragma once

// A hospital's orders, from their arrival until a study answers them.

#include "app/usecases/desk.h"
#include "core/clinic/order.h"
#include "core/study/review.h"
#include "core/study/study.h"

namespace mesor::app {

/// Takes all the orders and cancellations in an HL7 file, or none, and returns them as they then stand. Their patients
/// are found or made as an import does it.
std::vector<Order> takeOrders(Desk& desk, const QByteArray& file);
/// Those that wait to be fitted, the earliest first.
std::vector<Order> openOrders(Desk& desk, std::optional<db::Id> patient = std::nullopt);
/// The hospital is not told.
void cancelOrder(Desk& desk, db::Id order);
/// Whether the order describes the patient otherwise than the record does. A person must then choose it.
bool orderDiffers(const Order& order);
/// The review with the order's referrer, unless it names one.
Review withReferrerOf(Review review, const Order& order);

// These two are steps of other use cases, in their transactions.
/// The order that a fitting or a study of this patient answers without anyone choosing it.
std::optional<Order> evidentOrder(db::Database& records, db::Id patient);
std::optional<Order> orderForStudy(db::Database& records, db::Id patient, const std::string& fitting,
                                   const Study& study, const Review& review);

} // namespace mesor::app
