#include "devicelink/virtual/line.h"

#include <thread>

namespace mesor::link::sim {

using smp::Milliseconds;
using smp::SteadyClock;

namespace {

/// The longest that the unit sleeps before it looks whether it should end.
constexpr Milliseconds longestSleep{50};

} // namespace

Line::Line(const UnitOptions& options)
    : m_faults(options.faults), m_baud(options.baud), m_random(Random(options.faults.seed).bits()),
      m_terminal(std::make_unique<PseudoTerminal>(options.link)), m_path(m_terminal->path()), m_link(options.link) {}

QByteArrayList Line::receive() {
    for (; !m_late.empty() && m_late.front().first <= SteadyClock::now(); m_late.pop_front())
        transmit(m_late.front().second);
    const QByteArray bytes = m_terminal->read(m_late.empty() ? longestSleep : longestSleep / 10);
    waitUntil(SteadyClock::now() + timeFor(bytes.size()));
    QByteArrayList packets = m_deframer.feed(bytes).packets;
    packets.removeIf([&](const QByteArray&) { return m_random.chance(m_faults.lose); });
    return packets;
}

void Line::send(const QByteArray& packet) {
    if (m_random.chance(m_faults.lose)) return;
    QByteArrayList lines = smp::frameLines(packet);
    const auto anyOf = [&](qsizetype count) { return m_random.integer(0, static_cast<int>(count) - 1); };
    if (m_random.chance(m_faults.logText)) lines.insert(anyOf(lines.size()), "<inf> cuff: battery checked\r\n");
    QByteArray bytes = lines.join();
    if (m_random.chance(m_faults.damage)) {
        char& byte = bytes[anyOf(bytes.size())];
        byte = static_cast<char>(byte ^ 1 << anyOf(8));
    }
    if (m_random.chance(m_faults.late))
        m_late.emplace_back(SteadyClock::now() + m_faults.lateBy, bytes);
    else
        transmit(bytes);
}

void Line::print(const QByteArray& text) {
    transmit(text + "\r\n");
}

void Line::unplug() {
    m_terminal.reset();
    forget();
    waitUntil(SteadyClock::now() + m_faults.unpluggedFor);
    m_terminal = std::make_unique<PseudoTerminal>(m_link);
}

void Line::forget() {
    m_deframer = {};
    m_late.clear();
}

// To imitate the line's speed, the bytes are written in pieces, each at the time when its last bit would have arrived.
void Line::transmit(const QByteArray& bytes) {
    const qsizetype pieceBytes = m_baud ? 64 : bytes.size();
    const Time start = SteadyClock::now();
    for (qsizetype at = 0; at < bytes.size() && !m_closed; at += pieceBytes) {
        const QByteArray piece = bytes.mid(at, pieceBytes);
        waitUntil(start + timeFor(at + piece.size()));
        m_terminal->write(piece);
    }
}

void Line::waitUntil(Time time) const {
    while (!m_closed && SteadyClock::now() < time)
        std::this_thread::sleep_until(std::min(time, SteadyClock::now() + longestSleep));
}

std::chrono::nanoseconds Line::timeFor(qsizetype bytes) const {
    constexpr int bitsInByte = 10;
    return m_baud ? std::chrono::nanoseconds(Seconds{bytes * bitsInByte}) / *m_baud : std::chrono::nanoseconds{0};
}

} // namespace mesor::link::sim
