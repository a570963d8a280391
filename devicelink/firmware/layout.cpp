#include "devicelink/firmware/layout.h"

#include "core/refusal.h"

#include <QCoreApplication>
#include <QtEndian>

namespace mesor::link::mcuboot {
namespace {

struct Layouts {
    Q_DECLARE_TR_FUNCTIONS(Layouts)
};

constexpr qint64 tagBytes = 4; // An area and an entry both begin with two 16-bit numbers.

QByteArray slice(const QByteArray& file, qint64 at, qint64 size) {
    if (at + size > file.size())
        throw Refusal(Layouts::tr("The firmware image is cut short. Get the file again.").toStdString());
    return file.mid(at, size);
}

template <class Number>
Number numberAt(const QByteArray& file, qint64 at) {
    return qFromLittleEndian<Number>(slice(file, at, sizeof(Number)).constData());
}

void requireFit(bool fits) {
    if (!fits)
        throw Refusal(Layouts::tr("The firmware image is damaged: its parts do not fit together. Get the file again.")
                          .toStdString());
}

/// Returns where the area ends.
qint64 readArea(const QByteArray& file, qint64 start, quint16 magic, std::vector<Entry>& entries) {
    requireFit(numberAt<quint16>(file, start) == magic);
    const QByteArray area = slice(file, start, numberAt<quint16>(file, start + 2));
    requireFit(area.size() >= tagBytes);
    for (qint64 at = tagBytes; at < area.size();) {
        requireFit(at + tagBytes <= area.size());
        const qint64 size = numberAt<quint16>(area, at + 2);
        requireFit(at + tagBytes + size <= area.size());
        entries.push_back({Tlv{numberAt<quint16>(area, at)}, area.mid(at + tagBytes, size), magic == protectedMagic});
        at += tagBytes + size;
    }
    return start + area.size();
}

QString versionIn(const QByteArray& file) {
    const QString version = QString("%1.%2.%3")
                                .arg(numberAt<quint8>(file, 20))
                                .arg(numberAt<quint8>(file, 21))
                                .arg(numberAt<quint16>(file, 22));
    const auto build = numberAt<quint32>(file, 24);
    return build == 0 ? version : version + '+' + QString::number(build);
}

} // namespace

Layout readLayout(const QByteArray& file) {
    if (file.size() < qsizetype{sizeof imageMagic} || numberAt<quint32>(file, 0) != imageMagic)
        throw Refusal(
            Layouts::tr(
                "This file is not an MCUboot firmware image. Use the signed one that the build makes: zephyr.signed.bin, zephyr.signed.hex or dfu_application.zip.")
                .toStdString());
    const qint64 headerBytes = numberAt<quint16>(file, 8);
    const qint64 protectedBytes = numberAt<quint16>(file, 10);
    const qint64 payloadBytes = numberAt<quint32>(file, 12);
    requireFit(headerBytes >= leastHeaderBytes);

    Layout layout;
    layout.flags = numberAt<quint32>(file, 16);
    layout.version = versionIn(file);
    layout.payload = slice(file, headerBytes, payloadBytes);
    const qint64 signedEnd = headerBytes + payloadBytes + protectedBytes;
    layout.signedBytes = slice(file, 0, signedEnd);
    if (protectedBytes > 0)
        requireFit(readArea(file, headerBytes + payloadBytes, protectedMagic, layout.entries) == signedEnd);
    layout.size = readArea(file, signedEnd, openMagic, layout.entries);
    return layout;
}

} // namespace mesor::link::mcuboot
