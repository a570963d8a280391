#pragma once

#include "core/clinic/worklist.h"
#include "core/wording/text_table.h"

namespace mesor::wording {

QString name(DeliveryState state);
/// For an entry that has a state.
QString stateWithDelivery(const WorklistEntry& entry);
/// For the worklist: what a person should know of a study's deliveries. Nothing where all is well.
std::vector<Badge> badges(const std::vector<Delivery>& deliveries);
/// The state, with the reason and what happens next.
QString describe(const Delivery& delivery);
/// For deliveries that Mesor is about to forget. It names no patient.
QStringList whatTheHospitalKeeps(const std::vector<Delivery>& deliveries);
TextTable deliveriesTable(const std::vector<Delivery>& deliveries);

/// The first names the order.
std::vector<Badge> badges(const Order& order, bool differs);
QString describe(const Order& order, bool differs = false);
QString ordersTaken(int count);

} // namespace mesor::wording
