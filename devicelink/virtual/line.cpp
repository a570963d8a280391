#include "devicelink/virtual/line.h"

#include <QDir>

#include <thread>

namespace mesor::link::sim {

using smp::Milliseconds;
using smp::SteadyClock;

namespace {

/// The longest that the unit sleeps before it looks whether it should end.
constexpr Milliseconds longestSleep{50};

} // namespace

Line::Line(const UnitOptions& options)
    : m_options(options), m_faults(options.faults), m_random(Random(options.faults.seed).bits()) {
    plugIn();
}

QString Line::path() const {
    const std::lock_guard lock(m_pathMutex);
    return m_path;
}

void Line::plugIn() {
    ++m_pluggings;
    const QString again = m_options.renames && m_pluggings > 1 ? '-' + QString::number(m_pluggings) : QString();
    QString link = m_options.link.isEmpty() ? QString() : m_options.link + again;
    if (!m_options.portFolder.isEmpty() && QDir().mkpath(m_options.portFolder))
        link =
            QDir(m_options.portFolder).filePath(QString("usb-Mesor_Virtual%1_%2-if00").arg(again, m_options.serial()));
    m_terminal = std::make_unique<PseudoTerminal>(link);
    const std::lock_guard lock(m_pathMutex);
    m_path = m_terminal->path();
}

void Line::setSpeed(int baud) {
    m_fast = baud;
    if (baud > 0) m_agreed = baud;
}

// A pseudo-terminal carries bytes whatever its speed is set to, so those that a wire would garble are dropped here.
bool Line::endsAgreeOnSpeed() {
    if (SteadyClock::now() - m_lastPacket > m_options.keepsSpeedFor) m_fast = 0;
    if (m_fast > 0) return m_terminal->isSetTo(m_fast) && m_fast <= m_faults.cableBaud.value_or(m_fast);
    if (m_agreed > 0 && !m_terminal->isSetTo(m_agreed)) m_agreed = 0;
    return m_agreed == 0;
}

QByteArrayList Line::receive() {
    for (; !m_late.empty() && m_late.front().first <= SteadyClock::now(); m_late.pop_front())
        transmit(m_late.front().second);
    const QByteArray bytes = m_terminal->read(m_late.empty() ? longestSleep : longestSleep / 10);
    if (!endsAgreeOnSpeed()) return {};
    waitUntil(SteadyClock::now() + timeFor(bytes.size()));
    QByteArrayList packets = m_deframer.feed(bytes).packets;
    packets.removeIf([&](const QByteArray&) { return m_random.chance(m_faults.lose); });
    if (!packets.isEmpty()) m_lastPacket = SteadyClock::now();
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
    plugIn();
    if (m_options.onPlugged) m_options.onPlugged(path());
}

void Line::forget() {
    m_deframer = {};
    m_late.clear();
    m_fast = 0;
}

// To imitate the line's speed, the bytes are written in pieces, each at the time when its last bit would have arrived.
void Line::transmit(const QByteArray& bytes) {
    const qsizetype pieceBytes = m_options.baud ? 64 : bytes.size();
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
    if (!m_options.baud) return {};
    return std::chrono::nanoseconds(Seconds{bytes * bitsInByte}) / std::max(m_fast, *m_options.baud);
}

} // namespace mesor::link::sim
