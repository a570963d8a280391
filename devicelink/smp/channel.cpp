#include "devicelink/smp/channel.h"

#include "devicelink/smp/log_words.h"

#include <QRegularExpression>

#include <thread>

namespace mesor::link::smp {
namespace {

constexpr int bitsInByte = 10;
/// The smallest devices take this many lines at once. A longer request may need pauses between its lines.
constexpr int linesWithoutLoss = 2;

// A frame whose marker was damaged looks like log text, and may hold readings. Long runs of base64 are therefore kept
// out of the log.
QString withoutFrames(const QByteArray& text) {
    static const QRegularExpression base64("[A-Za-z0-9+/=]{20,}");
    return QString::fromUtf8(text).replace(base64, "...");
}

} // namespace

Channel::Channel(std::unique_ptr<BytePort> port, LinkLog& log, Progress progress, const Timing& timing)
    : m_port(std::move(port)), m_log(log), m_progress(std::move(progress)), m_timing(timing) {}

std::optional<QCborMap> Channel::exchange(const Packet& request, Milliseconds wait) {
    const QByteArray bytes = encode(request);
    const QByteArrayList lines = frameLines(bytes);
    m_log.addBytes(packetInBytes(request, bytes));
    const auto start = SteadyClock::now();
    std::optional<QCborMap> reply = await(request, send(lines), start, wait);
    if (lines.size() > linesWithoutLoss && !m_takesBursts && !m_pauseLines) {
        m_takesBursts = reply.has_value();
        m_pauseLines = !reply;
    }
    return reply;
}

void Channel::pause(Milliseconds time) const {
    for (const auto end = SteadyClock::now() + time; SteadyClock::now() < end;) {
        m_progress.stopIfCancelled();
        std::this_thread::sleep_until(std::min(end, SteadyClock::now() + m_timing.poll));
    }
}

qsizetype Channel::send(const QByteArrayList& lines) {
    qsizetype sent = 0;
    for (const QByteArray& line : lines) {
        if (sent > 0 && m_pauseLines) pause(m_timing.linePause);
        m_progress.stopIfCancelled();
        m_port->write(line);
        sent += line.size();
    }
    return sent;
}

std::optional<QCborMap> Channel::await(const Packet& request, qsizetype sentBytes, SteadyClock::time_point start,
                                       Milliseconds wait) {
    const auto due = SteadyClock::now() + wait + allowanceFor(sentBytes);
    qsizetype framed = 0;
    for (bool overdue = false; !overdue;) {
        m_progress.stopIfCancelled();
        // The deadline is checked before reading, so that a host that was held up still reads once more and takes what
        // has come meanwhile.
        overdue = SteadyClock::now() >= due + allowanceFor(std::min(framed, mostPacketBytes));
        const QByteArray bytes = m_port->read(overdue ? Milliseconds{0} : m_timing.poll);
        const Deframer::Found found = m_deframer.feed(bytes);
        m_heard.bytes |= !bytes.isEmpty();
        if (m_deframer.withinPacket() || !found.packets.isEmpty()) framed += bytes.size();
        if (std::optional<QCborMap> reply = pickReply(found, request)) {
            const Duration each = (SteadyClock::now() - start) / (sentBytes + framed);
            m_byteTime = std::min(each, m_byteTime.value_or(each));
            return reply;
        }
    }
    m_deframer = {};
    return std::nullopt;
}

std::optional<QCborMap> Channel::pickReply(const Deframer::Found& found, const Packet& request) {
    for (const QByteArray& text : found.text)
        m_log.add(tr("The unit says: %1").arg(withoutFrames(text)));
    if (found.damaged > 0) m_log.add(tr("Dropped a damaged frame."));
    m_heard.damage |= found.damaged > 0;
    std::optional<QCborMap> reply;
    for (const QByteArray& bytes : found.packets) {
        const std::optional<Packet> packet = decode(bytes);
        if (packet) m_log.addBytes(packetInBytes(*packet, bytes));
        if (packet && packet->isRequest())
            m_heard.echo = true;
        else if (packet && packet->operation == request.replyOperation() && packet->command == request.command &&
                 packet->sequence == request.sequence)
            reply = packet->body;
        else
            m_log.add(tr("Dropped a late or stray packet."));
    }
    return reply;
}

bool Channel::reconnect(Milliseconds within, const std::function<bool(bool)>& isTheUnit) {
    m_log.add(tr("The port has gone."));
    for (const auto end = SteadyClock::now() + within; SteadyClock::now() < end;) {
        pause(m_timing.poll);
        m_deframer = {};
        try {
            if (!m_port->findAgain(isTheUnit)) continue;
            m_log.add(tr("The unit is back, on %1.").arg(m_port->path()));
            return true;
        } catch (const LinkError&) {
            // A port that has just appeared may go again, or be busy until the system has set it up.
            continue;
        }
    }
    return false;
}

Channel::Duration Channel::allowanceFor(qsizetype bytes) const {
    const Duration nominal = Duration(std::chrono::seconds{bitsInByte}) / std::max(1, m_port->baud());
    return std::max(nominal, m_byteTime.value_or(nominal)) * bytes * 3 / 2;
}

} // namespace mesor::link::smp
