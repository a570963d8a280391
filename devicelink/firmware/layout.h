#pragma once

#include <QByteArray>
#include <QString>

#include <vector>

/// How an MCUboot image is laid out: header, payload, protected entries, open entries. Numbers are little-endian.
namespace mesor::link::mcuboot {

inline constexpr quint32 imageMagic = 0x96F3B83D;
inline constexpr quint16 protectedMagic = 0x6908;
inline constexpr quint16 openMagic = 0x6907;
inline constexpr quint16 leastHeaderBytes = 32;

enum class Tlv : quint16 {
    KeyHash = 0x01,
    FullKey = 0x02,
    Sha256 = 0x10,
    Sha384 = 0x11,
    Sha512 = 0x12,
    Rsa2048 = 0x20,
    Ecdsa = 0x22,
    Rsa3072 = 0x23,
    Ed25519 = 0x24,
    Pure = 0x25,
    FirstWrappedKey = 0x30,
    LastWrappedKey = 0x34,
    SecurityCounter = 0x50,
    Vendor = 0x74,
    DeviceClass = 0x75,
    // MCUboot leaves these to vendors. Others use the first two as well, so only a value shows that one is Mesor's.
    BareModel = 0xA0,
    Demo = 0xA1,
    Model = 0x4DA0
};
inline constexpr const char* modelPrefix = "mesor-model:";
inline constexpr const char* demoValue = "demo";
inline constexpr quint32 ramLoadFlag = 0x20;

struct Entry {
    Tlv type;
    QByteArray value;
    bool isProtected = false;
};

/// The parts of an image. Nothing in it is verified yet.
struct Layout {
    quint32 flags = 0;
    QString version;
    QByteArray payload;
    QByteArray signedBytes; ///< Header, payload and protected entries.
    qsizetype size = 0;     ///< Without the padding and trailer of a slot.
    std::vector<Entry> entries;
};

/// Checks every length against the file before it is used.
Layout readLayout(const QByteArray& file);

} // namespace mesor::link::mcuboot
