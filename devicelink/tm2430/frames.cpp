#include "devicelink/tm2430/frames.h"

#include <QtEndian>

#include <algorithm>
#include <numeric>

namespace mesor::link::tm2430 {
namespace {

using Kind = Frame::Kind;

constexpr char controlStart = 0x01;
constexpr char textStart = 0x02;
constexpr char acceptCode = 0x06;
constexpr char refuseCode = 0x15;
constexpr const char* hostAddress = "PC";
constexpr qsizetype controlBytes = 6;
constexpr qsizetype dataHeaderBytes = 9;

char sumOf(const QByteArray& bytes) {
    return static_cast<char>(std::accumulate(bytes.begin(), bytes.end(), 0U));
}

Frame controlFrame(const QByteArray& bytes) {
    if (bytes.size() < controlBytes) return {};
    const QByteArray sender = bytes.mid(1, 2);
    if (!fromHex(sender) || bytes.mid(3, 2) != hostAddress || (bytes[5] != acceptCode && bytes[5] != refuseCode))
        return {Kind::Noise, 1};
    return {bytes[5] == acceptCode ? Kind::Accept : Kind::Refuse, controlBytes, sender};
}

Frame dataFrame(const QByteArray& bytes) {
    if (bytes.size() > 1 && bytes[1] != 'D') return {Kind::Noise, 1};
    if (bytes.size() < dataHeaderBytes) return {};
    const std::optional<QByteArray> length = fromHex(bytes.mid(4, 4));
    if (!length || bytes[8] != '0') return {Kind::Damaged, dataHeaderBytes};
    const qsizetype characters = qFromBigEndian<quint16>(length->constData());
    const qsizetype size = dataHeaderBytes + characters + 1;
    if (bytes.size() < size) return {Kind::Incomplete, size};
    const QByteArray payload = bytes.mid(dataHeaderBytes, characters);
    if (sumOf(bytes.mid(1, size - 2)) != bytes[size - 1] || !fromHex(payload)) return {Kind::Damaged, size};
    return {Kind::Data, size, bytes.mid(2, 2), payload};
}

} // namespace

QByteArray downloadCommand() {
    const QByteArray body = QByteArray("C") + hostAddress + "10";
    return textStart + body + sumOf(body);
}

QByteArray acceptance() {
    return controlStart + QByteArray(hostAddress) + unitAddress + acceptCode;
}

Frame firstFrame(const QByteArray& bytes) {
    if (bytes.isEmpty()) return {};
    if (bytes[0] == controlStart) return controlFrame(bytes);
    if (bytes[0] == textStart) return dataFrame(bytes);
    return {Kind::Noise, 1};
}

std::optional<QByteArray> fromHex(const QByteArray& characters) {
    const auto isDigit = [](char c) { return (c >= '0' && c <= '9') || (c >= 'A' && c <= 'F'); };
    if (characters.size() % 2 != 0 || !std::all_of(characters.begin(), characters.end(), isDigit)) return std::nullopt;
    return QByteArray::fromHex(characters);
}

} // namespace mesor::link::tm2430
