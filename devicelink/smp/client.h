#pragma once

#include "devicelink/smp/channel.h"
#include "devicelink/smp/errors.h"

namespace mesor::link::smp {

/// Requests and their replies, one at a time. A device's error is thrown as LinkFault::Refused unless said otherwise.
class Client {
public:
    Client(std::unique_ptr<BytePort> port, LinkLog& log, const Progress& progress, const Timing& timing);

    /// Repeated until it is answered.
    QCborMap read(Command command, const QCborMap& body = {});
    /// Nothing where the device answers with an error.
    std::optional<QCborMap> readIfAble(Command command);
    /// Nothing where the device does not know the command.
    std::optional<QCborMap> readIfSupported(Command command);
    /// For a device that is restarting: asks until it answers or the time is over.
    QCborMap readWithin(Command command, Milliseconds time);

    /// Sent once. Nothing if no reply came, and then it may or may not have been done.
    std::optional<QCborMap> writeOnce(Command command, const QCborMap& body, Milliseconds wait, Milliseconds replug);
    /// After a lost reply it is sent again only if `done`, which reads back, says that it did not happen.
    void write(Command command, const QCborMap& body, const std::function<bool()>& done,
               std::optional<Milliseconds> wait = {});
    /// For a write that carries its offset: a device ignores a repeat, and its reply says where it stands.
    QCborMap writeChunk(Command command, const QCborMap& body, Milliseconds wait);

    /// The most that a request's CBOR may take.
    qsizetype mostBodyBytes();
    void pause(Milliseconds time) const { m_channel.pause(time); }
    void note(const QString& line) const { m_log.add(line); }
    [[nodiscard]] const Timing& timing() const { return m_timing; }
    [[nodiscard]] const Progress& progress() const { return m_progress; }
    [[noreturn]] void failUnanswered() const;

private:
    void greet();
    Packet next(Operation operation, Command command, const QCborMap& body);
    Packet request(Operation operation, Command command, const QCborMap& body);
    std::optional<QCborMap> tryOnce(const Packet& packet, Milliseconds wait, Milliseconds replug);
    QCborMap repeat(const Packet& packet, Milliseconds wait);

    Channel m_channel;
    LinkLog& m_log;
    Progress m_progress;
    Timing m_timing;
    int m_version = 2;
    quint8 m_sequence;
    /// Known once the device has answered.
    std::optional<qsizetype> m_bufferBytes;
};

/// For a reply that lacks what it must hold, or holds what cannot be.
[[noreturn]] void failMalformed(const QString& field);

} // namespace mesor::link::smp
