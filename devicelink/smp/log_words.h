#pragma once

// An exchange as the link log gives it.

#include "devicelink/smp/packet.h"

namespace mesor::link::smp {

/// What was asked and what came of it. Empty for one of the many steps of a transfer, if it went well.
QString exchangeInWords(const Packet& request, const std::optional<QCborMap>& reply);
/// The packet in hex. A token, a file's or an image's data, and whatever may be a reading are left out.
QString packetInBytes(const Packet& packet, const QByteArray& bytes);

} // namespace mesor::link::smp
