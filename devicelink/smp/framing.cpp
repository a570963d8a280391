#include "devicelink/smp/framing.h"

#include <QtEndian>

#include <utility>

namespace mesor::link::smp {
namespace {

constexpr const char* startMarker = "\x06\x09";
constexpr const char* nextMarker = "\x04\x14";
constexpr qsizetype charactersInLine = 124;
/// Some devices send longer lines than the standard allows.
constexpr qsizetype longestLine = 8192;

QByteArray bigEndian(quint16 value) {
    QByteArray bytes(2, 0);
    qToBigEndian(value, bytes.data());
    return bytes;
}

} // namespace

quint16 crc16(QByteArrayView bytes) {
    constexpr unsigned polynomial = 0x1021;
    unsigned crc = 0;
    for (const char byte : bytes) {
        crc ^= unsigned{static_cast<quint8>(byte)} << 8;
        for (int bit = 0; bit < 8; ++bit)
            crc = (crc << 1) ^ ((crc & 0x8000) != 0 ? polynomial : 0);
    }
    return static_cast<quint16>(crc);
}

QByteArrayList frameLines(const QByteArray& packet) {
    const QByteArray text =
        (bigEndian(static_cast<quint16>(packet.size() + 2)) + packet + bigEndian(crc16(packet))).toBase64();
    QByteArrayList lines;
    for (qsizetype at = 0; at < text.size(); at += charactersInLine)
        lines << (at == 0 ? startMarker : nextMarker) + text.mid(at, charactersInLine) + '\n';
    return lines;
}

Deframer::Found Deframer::feed(const QByteArray& bytes) {
    Found found;
    for (const char byte : bytes) {
        if (byte != '\n') m_line += byte;
        if (byte == '\n' || m_line.size() == longestLine) takeLine(std::exchange(m_line, {}), found);
    }
    return found;
}

bool Deframer::withinPacket() const {
    return m_building || m_line.contains(startMarker);
}

// Log text without a line feed of its own may stand before the marker.
void Deframer::takeLine(const QByteArray& line, Found& found) {
    const qsizetype start = line.lastIndexOf(startMarker);
    const qsizetype marker = std::max(start, line.lastIndexOf(nextMarker));
    if (const QByteArray text = (marker < 0 ? line : line.left(marker)).trimmed(); !text.isEmpty()) found.text << text;
    if (marker < 0) return;
    if (marker == start) {
        m_body.clear();
        m_building = true;
    }
    if (m_building) takePart(line.mid(marker + 2).trimmed(), found);
}

void Deframer::takePart(const QByteArray& base64, Found& found) {
    const auto part = QByteArray::fromBase64Encoding(base64, QByteArray::AbortOnBase64DecodingErrors);
    m_body += *part;
    const qsizetype whole = m_body.size() < 2 ? 0 : qFromBigEndian<quint16>(m_body.constData()) + 2;
    const bool possible = part && whole > framingBytes && whole <= mostPacketBytes + framingBytes;
    if (possible && m_body.size() < whole) return;
    m_building = false;
    if (possible && m_body.size() == whole && crc16(m_body.mid(2)) == 0)
        found.packets << m_body.mid(2, whole - framingBytes);
    else
        ++found.damaged;
}

} // namespace mesor::link::smp
