#include "devicelink/firmware/image_file.h"

#include "core/qt/qt_values.h"
#include "devicelink/firmware/layout.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QtEndian>

#include <zip.h>

#include <map>
#include <memory>
#include <numeric>

namespace mesor::link {
namespace {

struct ImageFiles {
    Q_DECLARE_TR_FUNCTIONS(ImageFiles)
};

constexpr qint64 mostImageBytes = qint64{32} << 20;
constexpr int mostZipEntries = 256;

bool hasImageAt(const QByteArray& bytes, qsizetype at) {
    return at + 4 <= bytes.size() && qFromLittleEndian<quint32>(bytes.constData() + at) == mcuboot::imageMagic;
}

// Its length, address, type, data and checksum.
QByteArray hexRecord(const QByteArray& line, int number) {
    const QByteArray record = QByteArray::fromHex(line.mid(1));
    if (!line.startsWith(':') || record.size() * 2 != line.size() - 1 || record.size() < 5 ||
        record.size() != static_cast<quint8>(record[0]) + 5 ||
        std::accumulate(record.begin(), record.end(), 0) % 256 != 0)
        refuse(ImageFiles::tr("Line %1 of the HEX file is damaged. Get the file again.").arg(number));
    return record;
}

std::multimap<qint64, QByteArray> hexPieces(const QByteArray& file) {
    enum Type { Data = 0, End = 1, Segment = 2, Linear = 4 };
    std::multimap<qint64, QByteArray> pieces;
    qint64 base = 0;
    int number = 0;
    for (qsizetype at = 0, end = 0; at < file.size(); at = end + 1) {
        end = file.indexOf('\n', at);
        if (end < 0) end = file.size();
        ++number;
        const QByteArray line = file.mid(at, end - at).trimmed();
        if (line.isEmpty()) continue;
        const QByteArray record = hexRecord(line, number), data = record.mid(4).chopped(1);
        const int type = static_cast<quint8>(record[3]);
        if (type == End) return pieces;
        if (type == Data && !data.isEmpty()) pieces.emplace(base + qFromBigEndian<quint16>(record.data() + 1), data);
        if ((type == Segment || type == Linear) && data.size() == 2)
            base = qint64{qFromBigEndian<quint16>(data.data())} << (type == Segment ? 4 : 16);
    }
    refuse(ImageFiles::tr("The HEX file is cut short. Get the file again."));
}

// A gap is erased flash. What lies far beyond the image, such as a chip's configuration, is no part of it.
QByteArray imageInHex(const QByteArray& file) {
    const std::multimap<qint64, QByteArray> pieces = hexPieces(file);
    QByteArray bytes;
    for (const auto& [address, data] : pieces) {
        const qint64 at = address - pieces.begin()->first;
        if (at > mostImageBytes) break;
        if (at < bytes.size()) refuse(ImageFiles::tr("The HEX file gives one address twice. Get the file again."));
        bytes.append(at - bytes.size(), '\xFF').append(data);
    }
    constexpr qsizetype leastSectorBytes = 512;
    for (qsizetype at = leastSectorBytes; at < bytes.size() && !hasImageAt(bytes, 0); at += leastSectorBytes)
        if (hasImageAt(bytes, at))
            refuse(ImageFiles::tr(
                "This HEX file holds the bootloader too, and is meant for a programming probe. Use zephyr.signed.hex or zephyr.signed.bin from the same build."));
    return bytes;
}

[[noreturn]] void refuseDamagedZip() {
    refuse(ImageFiles::tr("The zip file is damaged or cut short. Get the file again."));
}

// One byte more is asked for than is declared, since the library compares the checksum only at the end.
QByteArray zipEntry(zip_t* zip, const QString& name) {
    zip_stat_t entry;
    if (zip_stat(zip, name.toUtf8(), 0, &entry) != 0)
        refuse(ImageFiles::tr("The zip file lacks %1, which its manifest names.").arg(name.left(100)));
    if (entry.size > mostImageBytes)
        refuse(ImageFiles::tr("%1 is larger than the limit of %2 MiB.").arg(name).arg(mostImageBytes >> 20));
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen_index(zip, entry.index, 0), zip_fclose);
    QByteArray bytes(static_cast<qsizetype>(entry.size) + 1, 0);
    if (!file || zip_fread(file.get(), bytes.data(), bytes.size()) != bytes.size() - 1 ||
        zip_fread(file.get(), bytes.data(), 1) != 0)
        refuseDamagedZip();
    return bytes.chopped(1);
}

QStringList imagesInZip(zip_t* zip) {
    QStringList names;
    if (zip_name_locate(zip, "manifest.json", 0) >= 0) {
        const QJsonArray files = QJsonDocument::fromJson(zipEntry(zip, "manifest.json"))["files"].toArray();
        for (const auto& each : files) {
            const QJsonObject file = each.toObject();
            names << file["file"].toString();
            if (files.size() == 1 && file["image_index"].toVariant().toInt() != 0)
                refuse(ImageFiles::tr("%1 is for another processor of the unit. Mesor updates only the main one.")
                           .arg(names.last().left(100)));
        }
        if (!names.isEmpty()) return names;
    }
    for (zip_int64_t i = 0; i < zip_get_num_entries(zip, 0); ++i)
        if (const QString name = QString::fromUtf8(zip_get_name(zip, i, 0));
            name.endsWith(".bin", Qt::CaseInsensitive) && !name.startsWith("__MACOSX/"))
            names << name;
    return names;
}

QByteArray imageInZip(const QByteArray& file) {
    if (file.count("PK\x01\x02") > mostZipEntries)
        refuse(ImageFiles::tr("The zip file has more than the limit of %1 parts.").arg(mostZipEntries));
    zip_source_t* source = zip_source_buffer_create(file.constData(), file.size(), 0, nullptr);
    const std::unique_ptr<zip_t, decltype(&zip_discard)> zip(
        source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr, zip_discard);
    if (!zip) {
        zip_source_free(source);
        refuseDamagedZip();
    }
    const QStringList names = imagesInZip(zip.get());
    if (names.isEmpty())
        refuse(ImageFiles::tr("The zip file holds no firmware image. Use dfu_application.zip or zephyr.signed.bin."));
    if (names.size() > 1)
        refuse(
            ImageFiles::tr(
                "The zip file holds several images (%1), and Mesor sends one. Unpack it and use the one for the unit's main processor, if its maker says that this can be updated alone.")
                .arg(names.join(", ").left(300)));
    return zipEntry(zip.get(), names.front());
}

} // namespace

QByteArray imageInFile(const QByteArray& file) {
    if (file.startsWith("PK\x03\x04")) return imageInZip(file);
    const QByteArray text = file.startsWith("\xEF\xBB\xBF") ? file.mid(3) : file;
    return text.left(64).trimmed().startsWith(':') ? imageInHex(text) : file;
}

} // namespace mesor::link
