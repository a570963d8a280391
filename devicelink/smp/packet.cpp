#include "devicelink/smp/packet.h"

#include <QCborStreamWriter>
#include <QtEndian>

namespace mesor::link::smp {
namespace {

void writeOpenEnded(QCborStreamWriter& writer, const QCborValue& value) {
    if (value.isMap()) {
        const QCborMap map = value.toMap();
        writer.startMap();
        for (const auto& entry : map) {
            writeOpenEnded(writer, entry.first);
            writeOpenEnded(writer, entry.second);
        }
        writer.endMap();
    } else if (value.isArray()) {
        const QCborArray array = value.toArray();
        writer.startArray();
        for (const auto& item : array)
            writeOpenEnded(writer, item);
        writer.endArray();
    } else {
        QCborValue(value).toCbor(writer);
    }
}

} // namespace

QByteArray encode(const Packet& packet) {
    QByteArray body;
    if (packet.isRequest()) {
        body = packet.body.toCborValue().toCbor();
    } else {
        QCborStreamWriter writer(&body);
        writeOpenEnded(writer, packet.body);
    }
    QByteArray header(headerBytes, 0);
    header[0] = static_cast<char>(static_cast<int>(packet.operation) | (packet.version - 1) << 3);
    qToBigEndian(static_cast<quint16>(body.size()), header.data() + 2);
    qToBigEndian(packet.command.group, header.data() + 4);
    header[6] = static_cast<char>(packet.sequence);
    header[7] = static_cast<char>(packet.command.id);
    return header + body;
}

std::optional<Packet> decode(const QByteArray& bytes) {
    if (bytes.size() < headerBytes || qFromBigEndian<quint16>(bytes.data() + 2) != bytes.size() - headerBytes)
        return std::nullopt;
    const int operation = bytes[0] & 7;
    QCborParserError error{};
    const QCborValue body =
        bytes.size() == headerBytes ? QCborMap() : QCborValue::fromCbor(bytes.mid(headerBytes), &error);
    if (operation > static_cast<int>(Operation::WriteReply) || error.error != QCborError::NoError || !body.isMap())
        return std::nullopt;
    return Packet{.operation = static_cast<Operation>(operation),
                  .version = (bytes[0] >> 3 & 3) + 1,
                  .command = {qFromBigEndian<quint16>(bytes.data() + 4), static_cast<quint8>(bytes[7])},
                  .sequence = static_cast<quint8>(bytes[6]),
                  .body = body.toMap()};
}

std::optional<qint64> integerIn(const QCborValue& value, qint64 least, qint64 most) {
    if (!value.isInteger() || value.toInteger() < least || value.toInteger() > most) return std::nullopt;
    return value.toInteger();
}

} // namespace mesor::link::smp
