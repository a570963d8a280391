#pragma once

// SMP's serial framing: a packet with its length and CRC, in base64, cut into marked lines.

#include <QByteArrayList>

namespace mesor::link::smp {

/// The longest packet that is accepted, eight times what a cuff unit sends. A longer one is dropped as soon as its
/// length is read.
inline constexpr qsizetype mostPacketBytes = 16384;
/// The length and the CRC, which share a device's buffer with the packet.
inline constexpr int framingBytes = 4;

/// CRC-16/XMODEM.
quint16 crc16(QByteArrayView bytes);
/// The lines that carry a packet, each with its marker and its line feed.
QByteArrayList frameLines(const QByteArray& packet);

/// Sorts what comes off a line, in pieces of any size, into packets and log text.
class Deframer {
public:
    struct Found {
        QByteArrayList packets;
        QByteArrayList text;
        int damaged = 0;
    };

    Found feed(const QByteArray& bytes);
    [[nodiscard]] bool withinPacket() const;

private:
    void takeLine(const QByteArray& line, Found& found);
    void takePart(const QByteArray& base64, Found& found);

    QByteArray m_line;
    QByteArray m_body;
    bool m_building = false;
};

} // namespace mesor::link::smp
