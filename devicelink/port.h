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
    /// Whatever has come; or nothing, once `wait` has passed.
    virtual QByteArray read(std::chrono::milliseconds wait) = 0;
    /// After the unit has restarted or been plugged in again.
    virtual void reopen() = 0;
    /// Time-outs allow for it.
    [[nodiscard]] virtual int baud() const { return usualBaud; }
};

struct LineSettings {
    int baud = usualBaud;
    int stopBits = 1;
};

/// Eight data bits, no parity, no flow control. It belongs to the thread that opens it.
std::unique_ptr<BytePort> openSerialPort(const QString& path, const LineSettings& line = {});

struct PortInfo {
    QString path;
    QString description;
};
/// Pseudo-terminals are never among them; their path has to be typed.
std::vector<PortInfo> listPorts();

} // namespace mesor::link
