#pragma once

#include <QCborArray>
#include <QCborMap>

#include <optional>

namespace mesor::link::smp {

enum class Operation : quint8 { Read, ReadReply, Write, WriteReply };

struct Command {
    quint16 group = 0;
    quint8 id = 0;
    bool operator==(const Command&) const = default;
};

inline constexpr quint16 osGroup = 0, imageGroup = 1, fileGroup = 8, studyGroup = 64;

namespace command {
inline constexpr Command echo{osGroup, 0}, clock{osGroup, 4}, reset{osGroup, 5}, parameters{osGroup, 6},
    bootloader{osGroup, 8};
inline constexpr Command imageState{imageGroup, 0}, upload{imageGroup, 1}, erase{imageGroup, 5};
inline constexpr Command file{fileGroup, 0}, fileStatus{fileGroup, 1}, fileHash{fileGroup, 2};
inline constexpr Command hashKinds{fileGroup, 3}, fileClose{fileGroup, 4};
inline constexpr Command status{studyGroup, 0}, plan{studyGroup, 1}, stop{studyGroup, 2};
inline constexpr Command markDownloaded{studyGroup, 3}, clear{studyGroup, 4}, speed{studyGroup, 5}, cuff{studyGroup, 6};
} // namespace command

inline constexpr int headerBytes = 8;

struct Packet {
    Operation operation = Operation::Read;
    int version = 2;
    Command command;
    quint8 sequence = 0;
    QCborMap body;

    [[nodiscard]] bool isRequest() const { return operation == Operation::Read || operation == Operation::Write; }
    [[nodiscard]] Operation replyOperation() const {
        return operation == Operation::Read ? Operation::ReadReply : Operation::WriteReply;
    }
};

/// A reply's maps and arrays are written without a length, as Zephyr writes them.
QByteArray encode(const Packet& packet);
/// Nothing, unless the bytes are a header and a map of the stated length.
std::optional<Packet> decode(const QByteArray& bytes);

/// Nothing, unless the value is an integer within these bounds.
std::optional<qint64> integerIn(const QCborValue& value, qint64 least, qint64 most);
/// For a value from the line. QCborValue::toInteger() would also convert a float, even one that no integer can hold.
inline qint64 integerOr(const QCborValue& value, qint64 otherwise) {
    return value.isInteger() ? value.toInteger() : otherwise;
}

} // namespace mesor::link::smp
