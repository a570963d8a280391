#pragma once

#include "core/simulate/random.h"
#include "devicelink/smp/framing.h"
#include "devicelink/smp/timing.h"
#include "devicelink/virtual/pseudo_terminal.h"
#include "devicelink/virtual/unit_options.h"

#include <atomic>
#include <deque>
#include <mutex>

namespace mesor::link::sim {

/// The virtual unit's cable: its pace, and what goes wrong on it.
class Line {
public:
    explicit Line(const UnitOptions& options);

    /// Any thread may call it.
    [[nodiscard]] QString path() const;
    /// Waits a short while for packets.
    QByteArrayList receive();
    void send(const QByteArray& packet);
    void print(const QByteArray& text);
    void unplug();
    /// Zero is the usual speed.
    void setSpeed(int baud);
    /// Loses what the unit had half received or not yet sent, and its faster speed.
    void forget();
    /// Makes every wait end soon. Any thread may call it.
    void close() { m_closed = true; }
    [[nodiscard]] bool closed() const { return m_closed; }

private:
    using Time = smp::SteadyClock::time_point;

    void plugIn();
    [[nodiscard]] bool endsAgreeOnSpeed();
    void transmit(const QByteArray& bytes);
    void waitUntil(Time time) const;
    [[nodiscard]] std::chrono::nanoseconds timeFor(qsizetype bytes) const;

    const UnitOptions& m_options;
    Faults m_faults;
    /// The faster speed that the unit is at, and the one that the host was last told to use.
    int m_fast = 0, m_agreed = 0;
    Time m_lastPacket;
    int m_pluggings = 0;
    Random m_random;
    std::unique_ptr<PseudoTerminal> m_terminal;
    mutable std::mutex m_pathMutex;
    QString m_path;
    smp::Deframer m_deframer;
    std::deque<std::pair<Time, QByteArray>> m_late;
    std::atomic<bool> m_closed = false;
};

} // namespace mesor::link::sim
