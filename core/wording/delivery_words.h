#pragma once

#include "core/clinic/badge.h"
#include "core/clinic/delivery.h"
#include "core/clinic/order.h"
#include "core/wording/text_table.h"

namespace mesor::wording {

QString name(DeliveryState state);
/// For the worklist: what a person should know of a study's deliveries. Nothing where all is well.
std::vector<Badge> badges(const std::vector<Delivery>& deliveries);
/// The state, with the reason and what happens next.
QString describe(const Delivery& delivery);
TextTable deliveriesTable(const std::vector<Delivery>& deliveries);

/// The first names the order.
std::vector<Badge> badges(const Order& order, bool differs);
QString describe(const Order& order);
QString ordersTaken(int count);

} // namespace mesor::wording
