#pragma once

#include "core/refusal.h"

#include <QString>

#include <chrono>
#include <memory>
#include <vector>

namespace mesor::link {

enum class LinkFault {
    PortMissing,
    PortBusy,
    PortForbidden,
    Unplugged,
    NoReply,
    WrongDevice,
    Damaged,
    Refused,
    Reverted
};

/// The message says what happened, what is safe and what to try next.
class LinkError : public Refusal {
public:
    LinkError(LinkFault fault, const QString& message) : Refusal(message.toStdString()), m_fault(fault) {}
    [[nodiscard]] LinkFault fault() const { return m_fault; }

private:
    LinkFault m_fault;
};

inline constexpr int usualBaud = 115200;

/// A line that carries bytes. Its calls block, so the window uses it from another thread. Failures are LinkErrors.
class BytePort {
public:
    virtual ~BytePort() = default;
    virtual void write(const QByteArray& bytes) = 0;
    /// Returns the bytes that have arrived, or nothing once `wait` has passed.
    virtual QByteArray read(std::chrono::milliseconds wait) = 0;
    /// Opens the port afresh, after the unit has restarted or been plugged in again.
    virtual void reopen() = 0;
    /// The line's speed, from which time-outs allow for the time that the bytes take.
    [[nodiscard]] virtual int baud() const { return usualBaud; }
};

struct LineSettings {
    int baud = usualBaud;
    int stopBits = 1;
};

/// Opens a port with eight data bits, no parity and no flow control. Only the thread that opens it may use it.
std::unique_ptr<BytePort> openSerialPort(const QString& path, const LineSettings& line = {});

struct PortInfo {
    QString path;
    QString description;
};
/// This computer's serial ports. Pseudo-terminals are never among them, so their path has to be typed.
std::vector<PortInfo> listPorts();

} // namespace mesor::link
