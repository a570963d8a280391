#pragma once

// A hospital's orders, as they arrive and wait. order_matching.h says which study answers one.

#include "app/usecases/desk.h"
#include "core/clinic/order.h"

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

} // namespace mesor::app
