#include "devicelink/smp/client.h"

#include "devicelink/smp/log_words.h"

#include <QCoreApplication>
#include <QRandomGenerator>

namespace mesor::link::smp {
namespace {

struct SmpClient {
    Q_DECLARE_TR_FUNCTIONS(SmpClient)
};

/// The buffer size to assume for a device that does not report its own. Zephyr's default is 384.
constexpr qint64 assumedBufferBytes = 256;
/// Requests longer than this gain no speed, and more has to be sent again when one is lost.
constexpr qint64 mostBufferBytes = 2048;
constexpr qint64 leastBufferBytes = 64;

/// After this many tries without a reply, a faster line is given up.
constexpr int triesWhenFast = 3;

QCborMap accepted(const QCborMap& reply) {
    if (const std::optional<Error> error = errorIn(reply))
        throw LinkError(LinkFault::Refused, SmpClient::tr("The unit refused: %1.").arg(describe(*error)));
    return reply;
}

} // namespace

void failMalformed(const QString& field) {
    throw LinkError(LinkFault::Damaged,
                    SmpClient::tr("The unit sent something that cannot be right (%1). Nothing was erased.").arg(field));
}

// The first sequence number is random, so that a reply meant for an earlier connection is unlikely to fit.
Client::Client(std::unique_ptr<BytePort> port, LinkLog& log, const Progress& progress, const Timing& timing)
    : m_channel(std::move(port), log, progress, timing), m_log(log), m_progress(progress), m_timing(timing),
      m_usualBaud(m_channel.port().baud()), m_sequence(static_cast<quint8>(QRandomGenerator::global()->generate())) {}

QCborMap Client::read(Command command, const QCborMap& body) {
    return accepted(repeat(request(Operation::Read, command, body), m_timing.reply));
}

std::optional<QCborMap> Client::readIfAble(Command command, const QCborMap& body) {
    const QCborMap reply = repeat(request(Operation::Read, command, body), m_timing.reply);
    return errorIn(reply) ? std::nullopt : std::optional(reply);
}

std::optional<QCborMap> Client::readIfSupported(Command command) {
    const QCborMap reply = repeat(request(Operation::Read, command, {}), m_timing.reply);
    return errorIn(reply) == error::unsupported ? std::nullopt : std::optional(accepted(reply));
}

QCborMap Client::readWithin(Command command, Milliseconds time) {
    const Packet packet = request(Operation::Read, command, {});
    for (const auto end = SteadyClock::now() + time; SteadyClock::now() < end;)
        if (const std::optional<QCborMap> reply = tryOnce(packet, m_timing.reply, time)) return accepted(*reply);
    failUnanswered();
}

std::optional<QCborMap> Client::writeOnce(Command command, const QCborMap& body, Milliseconds wait,
                                          Milliseconds replug) {
    const std::optional<QCborMap> reply = tryOnce(request(Operation::Write, command, body), wait, replug);
    return reply ? std::optional(accepted(*reply)) : std::nullopt;
}

void Client::write(Command command, const QCborMap& body, const std::function<bool()>& done,
                   std::optional<Milliseconds> wait) {
    for (int attempt = 0; attempt < m_timing.attempts; ++attempt)
        if (writeOnce(command, body, wait.value_or(m_timing.reply), m_timing.replug) || done()) return;
    failUnanswered();
}

QCborMap Client::writeChunk(Command command, const QCborMap& body, Milliseconds wait) {
    return accepted(repeat(request(Operation::Write, command, body), wait));
}

std::optional<Error> Client::probe(Command command, const QCborMap& body) {
    return errorIn(repeat(request(Operation::Write, command, body), m_timing.reply));
}

// The unit may have changed its speed although its reply was lost, so the new speed is tried either way.
void Client::speedUp(const std::vector<int>& offered) {
    BytePort& port = m_channel.port();
    while (!isFast()) {
        int best = m_usualBaud;
        for (const int baud : offered)
            if (baud < m_failedBaud) best = std::max(best, baud);
        if (best == m_usualBaud) return;
        const std::optional<QCborMap> reply =
            tryOnce(request(Operation::Write, command::speed, {{"baud", best}}), m_timing.reply, m_timing.replug);
        const bool refused = reply && errorIn(*reply);
        if (!refused && port.setBaud(best)) {
            repeat(request(Operation::Read, command::parameters, {}), m_timing.reply);
            if (isFast()) return;
        } else if (!refused) {
            fallBack();
        }
        m_failedBaud = best;
    }
}

void Client::slowDown() {
    if (!isFast()) return;
    const bool told =
        tryOnce(request(Operation::Write, command::speed, {{"baud", 0}}), m_timing.reply, m_timing.replug).has_value();
    m_channel.port().setBaud(m_usualBaud);
    if (!told) pause(m_timing.fallBack);
}

void Client::fallBack() {
    m_log.add(SmpClient::tr("The faster line does not work. Going back to %1 baud.").arg(m_usualBaud));
    if (isFast()) m_failedBaud = m_channel.port().baud();
    m_channel.port().setBaud(m_usualBaud);
    pause(m_timing.fallBack);
}

qsizetype Client::mostBodyBytes() {
    if (!m_bufferBytes) greet();
    return m_bufferBytes.value_or(assumedBufferBytes) - framingBytes - headerBytes;
}

void Client::greet() {
    QCborMap reply = repeat(next(Operation::Read, command::parameters, {}), m_timing.reply);
    if (errorIn(reply) == error::versionTooNew) {
        m_version = 1;
        reply = repeat(next(Operation::Read, command::parameters, {}), m_timing.reply);
    }
    const qint64 stated = integerOr(reply.value("buf_size"), assumedBufferBytes);
    if (stated < leastBufferBytes) failMalformed("buf_size");
    m_bufferBytes = std::min(stated, mostBufferBytes);
}

Packet Client::next(Operation operation, Command command, const QCborMap& body) {
    return {operation, m_version, command, m_sequence++, body};
}

Packet Client::request(Operation operation, Command command, const QCborMap& body) {
    if (body.toCborValue().toCbor().size() > mostBodyBytes())
        throw LinkError(LinkFault::Refused, SmpClient::tr("The unit's buffer is too small for this request."));
    return next(operation, command, body);
}

// Returns nothing also if the port went away and the unit was found again within `replug`.
std::optional<QCborMap> Client::tryOnce(const Packet& packet, Milliseconds wait, Milliseconds replug) {
    std::optional<QCborMap> reply;
    try {
        reply = m_channel.exchange(packet, wait);
    } catch (const LinkError& error) {
        if (error.fault() != LinkFault::Unplugged) throw;
        m_log.add(exchangeInWords(packet, reply));
        m_channel.port().setBaud(m_usualBaud);
        if (!m_channel.reconnect(replug, [this](bool sameIdentity) { return isTheUnit(sameIdentity); })) throw;
        return reply;
    }
    if (const QString words = exchangeInWords(packet, reply); !words.isEmpty()) m_log.add(words);
    return reply;
}

// A unit tells no serial number while only its bootloader runs. Its port's identity must then do.
bool Client::isTheUnit(bool sameIdentity) {
    if (m_serial.empty()) return sameIdentity;
    const std::optional<QCborMap> reply =
        m_channel.exchange(next(Operation::Read, command::status, {}), m_timing.reply);
    if (!reply) return false;
    const QCborValue serial = reply->value("serial");
    return serial.isString() ? serial.toString().toStdString() == m_serial : sameIdentity;
}

// Every try has the same sequence number, so a slow reply to an earlier one serves as well.
QCborMap Client::repeat(const Packet& packet, Milliseconds wait) {
    for (int attempt = 0; attempt < triesWhenFast && isFast(); ++attempt)
        if (const std::optional<QCborMap> reply = tryOnce(packet, wait, m_timing.replug)) return *reply;
    if (isFast()) fallBack();
    for (int attempt = 0; attempt < m_timing.attempts; ++attempt)
        if (const std::optional<QCborMap> reply = tryOnce(packet, wait, m_timing.replug)) return *reply;
    failUnanswered();
}

void Client::failUnanswered() const {
    const Channel::Heard heard = m_channel.heard();
    if (m_bufferBytes)
        throw LinkError(
            LinkFault::NoReply,
            SmpClient::tr("The unit stopped answering. Nothing was erased. Reseat the cable and try again."));
    if (heard.echo)
        throw LinkError(
            LinkFault::WrongDevice,
            SmpClient::tr(
                "The device on this port only echoes what it is sent, so it is not a cuff unit. Check the port and the cable."));
    if (heard.damage)
        throw LinkError(LinkFault::Damaged, SmpClient::tr("Every reply from the unit was damaged. Check the cable."));
    if (heard.bytes)
        throw LinkError(
            LinkFault::WrongDevice,
            SmpClient::tr(
                "The device on this port is not a cuff unit: what it sends is not SMP. Check the port, the kind of unit and the speed."));
    throw LinkError(
        LinkFault::NoReply,
        SmpClient::tr("The unit does not answer. Check that it is switched on and plugged into this port."));
}

} // namespace mesor::link::smp
