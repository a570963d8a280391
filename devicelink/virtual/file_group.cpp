#include "devicelink/virtual/file_group.h"

#include "core/formats/sha256.h"

namespace mesor::link::sim {

using namespace smp;

namespace {

/// The room that a reply needs besides its data, for the framing, the header and the other fields.
constexpr int bytesBesideData = 48;

qint64 crc32(const QByteArray& bytes) {
    constexpr quint32 polynomial = 0xEDB88320;
    quint32 crc = ~0U;
    for (const char byte : bytes) {
        crc ^= static_cast<quint8>(byte);
        for (int bit = 0; bit < 8; ++bit)
            crc = (crc >> 1) ^ ((crc & 1) != 0 ? polynomial : 0);
    }
    return ~crc;
}

Answer chunk(const QCborMap& request, const QByteArray& file, int bufferBytes) {
    const qint64 offset = integerOr(request["off"], -1);
    if (offset < 0) return error::badInput;
    QCborMap reply{{"off", offset}, {"data", file.mid(offset, bufferBytes - bytesBesideData)}};
    if (offset == 0) reply[QLatin1String("len")] = file.size();
    return reply;
}

Answer hash(const QCborMap& request, const QByteArray& file) {
    const QString kind = request["type"].toString("crc32");
    const qint64 offset = integerOr(request["off"], 0);
    if (kind != "crc32" && kind != "sha256") return error::badHashKind;
    if (offset < 0 || offset >= file.size()) return error::pastEnd;
    const QByteArray part = file.mid(offset, integerOr(request["len"], -1));
    QCborMap reply{{"type", kind}};
    if (offset > 0) reply[QLatin1String("off")] = offset;
    reply[QLatin1String("len")] = part.size();
    reply[QLatin1String("output")] = kind == "crc32" ? QCborValue(crc32(part)) : QCborValue(sha256(part));
    return reply;
}

} // namespace

Answer answerFileRequest(const Packet& request, const Files& files, int bufferBytes) {
    const Command asked = request.command;
    if (request.operation == Operation::Write) {
        if (asked == command::fileClose) return QCborMap();
        return asked == command::file ? error::readOnly : error::unsupported;
    }
    if (asked == command::hashKinds)
        return QCborMap{{"types", QCborMap{{"crc32", QCborMap{{"format", 0}, {"size", 4}}},
                                           {"sha256", QCborMap{{"format", 1}, {"size", 32}}}}}};
    if (asked != command::file && asked != command::fileStatus && asked != command::fileHash) return error::unsupported;
    if (!request.body["name"].isString()) return error::badInput;
    const auto file = files.find(request.body["name"].toString());
    if (file == files.end()) return error::noFile;
    if (asked == command::fileStatus) return QCborMap{{"len", file->size()}};
    return asked == command::file ? chunk(request.body, *file, bufferBytes) : hash(request.body, *file);
}

} // namespace mesor::link::sim
