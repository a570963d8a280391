#pragma once

#include "core/progress.h"
#include "devicelink/link_log.h"
#include "devicelink/port.h"
#include "devicelink/smp/framing.h"
#include "devicelink/smp/packet.h"
#include "devicelink/smp/timing.h"

namespace mesor::link::smp {

/// Packets over a port: one try at one exchange, timed by the line's speed.
class Channel {
public:
    /// What came in place of replies.
    struct Heard {
        bool bytes = false;
        bool damage = false;
        bool echo = false;
    };

    Channel(std::unique_ptr<BytePort> port, LinkLog& log, Progress progress, const Timing& timing);

    /// Nothing if no reply came in time, or if the port went and came back within `replug`.
    std::optional<QCborMap> exchange(const Packet& request, Milliseconds wait, Milliseconds replug);
    void pause(Milliseconds time) const;
    [[nodiscard]] Heard heard() const { return m_heard; }

private:
    using Duration = SteadyClock::duration;

    qsizetype send(const QByteArrayList& lines);
    std::optional<QCborMap> await(const Packet& request, qsizetype sentBytes, SteadyClock::time_point start,
                                  Milliseconds wait);
    std::optional<QCborMap> pickReply(const Deframer::Found& found, const Packet& request);
    bool reconnect(Milliseconds within);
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
