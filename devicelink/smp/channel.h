#pragma once

#include "core/progress.h"
#include "devicelink/link_log.h"
#include "devicelink/port.h"
#include "devicelink/smp/framing.h"
#include "devicelink/smp/packet.h"
#include "devicelink/smp/timing.h"

#include <QCoreApplication>

namespace mesor::link::smp {

/// Sends one request over a port and waits for its reply, allowing for the line's speed. Retrying is left to Client.
class Channel {
    Q_DECLARE_TR_FUNCTIONS(Channel)

public:
    /// What has arrived other than replies: any bytes at all, a damaged frame, or a request echoed back. It helps to
    /// explain why a device did not answer.
    struct Heard {
        bool bytes = false;
        bool damage = false;
        bool echo = false;
    };

    Channel(std::unique_ptr<BytePort> port, LinkLog& log, Progress progress, const Timing& timing);

    /// Returns the reply's body, or nothing if no reply came in time.
    std::optional<QCborMap> exchange(const Packet& request, Milliseconds wait);
    /// Looks for a unit whose port has gone, as BytePort::findAgain() does, until it is found or the time is up.
    bool reconnect(Milliseconds within, const std::function<bool(bool sameIdentity)>& isTheUnit);
    [[nodiscard]] BytePort& port() const { return *m_port; }
    void pause(Milliseconds time) const;
    [[nodiscard]] Heard heard() const { return m_heard; }

private:
    using Duration = SteadyClock::duration;

    qsizetype send(const QByteArrayList& lines);
    std::optional<QCborMap> await(const Packet& request, qsizetype sentBytes, SteadyClock::time_point start,
                                  Milliseconds wait);
    std::optional<QCborMap> pickReply(const Deframer::Found& found, const Packet& request);
    [[nodiscard]] Duration allowanceFor(qsizetype bytes) const;

    std::unique_ptr<BytePort> m_port;
    LinkLog& m_log;
    Progress m_progress;
    Timing m_timing;
    Deframer m_deframer;
    Heard m_heard;
    /// The least that a byte has been seen to take. An adapter or a radio may be slower than the port's setting.
    std::optional<Duration> m_byteTime;
    bool m_takesBursts = false;
    bool m_pauseLines = false;
};

} // namespace mesor::link::smp
