#pragma once

#include "devicelink/smp/channel.h"
#include "devicelink/smp/errors.h"

namespace mesor::link::smp {

/// Requests and their replies, one at a time. A device's error is thrown as LinkFault::Refused unless said otherwise.
class Client {
public:
    Client(std::unique_ptr<BytePort> port, LinkLog& log, const Progress& progress, const Timing& timing);

    /// Sends a read request, and repeats it if no reply comes, up to Timing::attempts times in all.
    QCborMap read(Command command, const QCborMap& body = {});
    /// Like read(), but returns nothing if the device answers with an error.
    std::optional<QCborMap> readIfAble(Command command, const QCborMap& body = {});
    /// Like read(), but returns nothing if the device does not know the command.
    std::optional<QCborMap> readIfSupported(Command command);
    /// For a device that is restarting: asks until it answers or the time is over.
    QCborMap readWithin(Command command, Milliseconds time);

    /// Sends a write request once. Returns nothing if no reply came, and then the device may or may not have acted on
    /// it.
    std::optional<QCborMap> writeOnce(Command command, const QCborMap& body, Milliseconds wait, Milliseconds replug);
    /// Sends a write request. If the reply is lost, `done` reads the device's state back, and the request is sent again
    /// only if it had no effect.
    void write(Command command, const QCborMap& body, const std::function<bool()>& done,
               std::optional<Milliseconds> wait = {});
    /// Sends a piece of an upload. Repeating it is safe because it carries its offset: a device ignores a repeat, and
    /// replies with the offset that it wants next.
    QCborMap writeChunk(Command command, const QCborMap& body, Milliseconds wait);

    /// Sends a write request that can change nothing, to learn from the error what the device is able to do.
    std::optional<Error> probe(Command command, const QCborMap& body);

    /// Changes to the highest of these speeds that works. One that has failed on this line is not tried again.
    void speedUp(const std::vector<int>& offered);
    void slowDown();
    /// After its port has gone, only a unit with this serial number is taken to be the same one.
    void expectSerial(const std::string& serial) { m_serial = serial; }
    [[nodiscard]] QString port() const { return m_channel.port().path(); }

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
    bool isTheUnit(bool sameIdentity);
    void fallBack();
    [[nodiscard]] bool isFast() const { return m_channel.port().baud() != m_usualBaud; }

    Channel m_channel;
    LinkLog& m_log;
    Progress m_progress;
    Timing m_timing;
    int m_usualBaud;
    int m_failedBaud = INT_MAX;
    std::string m_serial;
    int m_version = 2;
    quint8 m_sequence;
    /// The size of the device's buffer, which is known once the device has answered.
    std::optional<qsizetype> m_bufferBytes;
};

/// Throws the error for a reply in which a field is missing or has an impossible value.
[[noreturn]] void failMalformed(const QString& field);

} // namespace mesor::link::smp
