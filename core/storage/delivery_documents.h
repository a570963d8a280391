#pragma once

#include "core/clinic/delivery.h"
#include "core/clinic/order.h"
#include "core/storage/codes.h"

#include <QJsonObject>

namespace mesor {

template <>
inline constexpr Codes<PdfInHl7> codes<PdfInHl7>{
    {PdfInHl7::Mime, "mime"}, {PdfInHl7::Ap, "ap"}, {PdfInHl7::File, "file"}};

template <>
inline constexpr Codes<DeliveryState> codes<DeliveryState>{
    {DeliveryState::Waiting, "waiting"},
    {DeliveryState::Delivered, "delivered"},
    {DeliveryState::Refused, "refused"},
    {DeliveryState::Stopped, "stopped"},
};

QJsonObject toJson(const Destination& destination);
Destination destinationFrom(const QJsonObject& json);
/// What the hospital sent, without what the records add.
QJsonObject toJson(const Order& order);
Order orderFrom(const QJsonObject& json);

} // namespace mesor
