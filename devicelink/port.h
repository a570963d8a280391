#pragma once

#include "core/refusal.h"

#include <QString>

#include <chrono>
#include <functional>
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

    /// False if the port cannot change to that speed.
    virtual bool setBaud(int) { return false; }
    /// Where the port was last opened.
    [[nodiscard]] virtual QString path() const { return {}; }
    /// Looks once for a unit that has gone, also under other names. `isTheUnit` is asked with each port open in turn,
    /// and is told whether that port's name or USB serial number is the unit's own. Returns whether it said yes.
    virtual bool findAgain(const std::function<bool(bool sameIdentity)>& isTheUnit) {
        reopen();
        return isTheUnit(true);
    }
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
    /// A name that stays the same when it is plugged in again, as those in /dev/serial/by-id do.
    QString stablePath;
    QString usbSerial;

    [[nodiscard]] const QString& pathToOffer() const { return stablePath.isEmpty() ? path : stablePath; }
    /// What the port is known by when it comes back: its USB serial number, or else its name.
    [[nodiscard]] QString identity() const { return usbSerial.isEmpty() ? pathToOffer() : "usb:" + usbSerial; }
};
/// This computer's serial ports. A pseudo-terminal is among them only through a link in the folder that
/// MESOR_PORT_FOLDER names.
std::vector<PortInfo> listPorts();
/// The same, with the other links in the folder of `path` if that is a link, whether or not it still exists.
std::vector<PortInfo> portsBeside(const QString& path);
/// The entry for a path among these, under any of its names; or else one with the path alone.
PortInfo portAt(const QString& path, const std::vector<PortInfo>& ports);
bool isSamePort(const QString& one, const QString& other);

} // namespace mesor::link
