#pragma once

#include "core/simulate/random.h"
#include "devicelink/smp/framing.h"
#include "devicelink/smp/timing.h"
#include "devicelink/virtual/pseudo_terminal.h"
#include "devicelink/virtual/unit_options.h"

#include <atomic>
#include <deque>

namespace mesor::link::sim {

/// The virtual unit's cable: its pace, and what goes wrong on it.
class Line {
public:
    explicit Line(const UnitOptions& options);

    [[nodiscard]] QString path() const { return m_path; }
    /// Waits a short while for packets.
    QByteArrayList receive();
    void send(const QByteArray& packet);
    void print(const QByteArray& text);
    void unplug();
    /// Loses what the unit had half received or not yet sent.
    void forget();
    /// Makes every wait end soon. Any thread may call it.
    void close() { m_closed = true; }
    [[nodiscard]] bool closed() const { return m_closed; }

private:
    using Time = smp::SteadyClock::time_point;

    void transmit(const QByteArray& bytes);
    void waitUntil(Time time) const;
    [[nodiscard]] std::chrono::nanoseconds timeFor(qsizetype bytes) const;

    Faults m_faults;
    std::optional<int> m_baud;
    Random m_random;
    std::unique_ptr<PseudoTerminal> m_terminal;
    QString m_path;
    QString m_link;
    smp::Deframer m_deframer;
    std::deque<std::pair<Time, QByteArray>> m_late;
    std::atomic<bool> m_closed = false;
};

} // namespace mesor::link::sim
