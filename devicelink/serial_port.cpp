#include "devicelink/port.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QFileInfo>
#include <QScopeGuard>
#include <QSerialPort>

#include <thread>

namespace mesor::link {
namespace {

struct Ports {
    Q_DECLARE_TR_FUNCTIONS(Ports)
};

constexpr int writeTimeoutMs = 5000;
// A program that looks at each port as it appears, as Mesor's own window does, lets go of it within this time.
constexpr std::chrono::milliseconds briefUse{1500}, betweenTries{100};

class SerialPort : public BytePort {
public:
    SerialPort(QString path, const LineSettings& line)
        : m_path(std::move(path)), m_portsAtFirst(portsBeside(m_path)),
          m_usbSerial(portAt(m_path, m_portsAtFirst).usbSerial) {
        m_port.setBaudRate(line.baud);
        m_port.setStopBits(line.stopBits == 2 ? QSerialPort::TwoStop : QSerialPort::OneStop);
        for (auto waited = betweenTries; waited < briefUse; waited += betweenTries) {
            if (tryToOpen(m_path)) return;
            if (m_port.error() != QSerialPort::PermissionError) break;
            std::this_thread::sleep_for(betweenTries);
        }
        reopen();
    }

    void write(const QByteArray& bytes) override {
        if (!m_port.isOpen() || m_port.write(bytes) != bytes.size()) unplugged();
        while (m_port.bytesToWrite() > 0) {
            if (m_port.waitForBytesWritten(writeTimeoutMs)) continue;
            if (m_port.error() != QSerialPort::TimeoutError) unplugged();
            m_port.close();
            throw LinkError(
                LinkFault::NoReply,
                Ports::tr("The device on %1 does not answer or take any data. Check that the unit is switched on.")
                    .arg(m_path));
        }
    }

    QByteArray read(std::chrono::milliseconds wait) override {
        if (!m_port.isOpen()) unplugged();
        if (m_port.bytesAvailable() == 0 &&
            !m_port.waitForReadyRead(static_cast<int>(std::max<qint64>(0, wait.count())))) {
            if (m_port.error() != QSerialPort::TimeoutError) unplugged();
            m_port.clearError();
        }
        return m_port.readAll();
    }

    void reopen() override {
        if (!tryToOpen(m_path)) failToOpen();
    }
    [[nodiscard]] int baud() const override { return m_port.baudRate(); }
    bool setBaud(int baud) override {
        const bool done = m_port.setBaudRate(baud);
        m_port.clearError();
        return done;
    }
    [[nodiscard]] QString path() const override { return m_path; }

    // Of the other ports only those are tried that have appeared meanwhile, and not under another USB serial number.
    bool findAgain(const std::function<bool(bool)>& isTheUnit) override {
        const std::vector<PortInfo> ports = portsBeside(m_path);
        const auto take = [&](const PortInfo& port, const QString& path, bool sameName) {
            const bool bothTell = !m_usbSerial.isEmpty() && !port.usbSerial.isEmpty();
            if ((bothTell && port.usbSerial != m_usbSerial) || !tryToOpen(path)) return false;
            auto closing = qScopeGuard([this] { close(); });
            if (!isTheUnit(sameName || bothTell)) return false;
            closing.dismiss();
            m_path = path;
            return true;
        };
        std::erase_if(m_portsAtFirst,
                      [&](const PortInfo& port) { return std::ranges::count(ports, port.path, &PortInfo::path) == 0; });
        return take(portAt(m_path, ports), m_path, true) || std::ranges::any_of(ports, [&](const PortInfo& port) {
                   return std::ranges::count(m_portsAtFirst, port.path, &PortInfo::path) == 0 &&
                          !isSamePort(port.path, m_path) && take(port, port.pathToOffer(), false);
               });
    }

private:
    void close() {
        if (m_port.isOpen()) m_port.close();
    }

    bool tryToOpen(const QString& path) {
        close();
        m_port.clearError();
        // A link is followed afresh each time, since it may point elsewhere after the unit was plugged in again.
        const QFileInfo file(path);
        m_port.setPortName(file.exists() ? file.canonicalFilePath() : path);
        if (!m_port.open(QIODevice::ReadWrite)) return false;
        // A pseudo-terminal has no DTR or RTS line and refuses to set them, which does no harm.
        m_port.setDataTerminalReady(true);
        m_port.setRequestToSend(true);
        m_port.clear();
        m_port.clearError();
        return true;
    }

    [[noreturn]] void failToOpen() const {
        const QFileInfo file(m_path);
        if (m_port.error() == QSerialPort::DeviceNotFoundError || (file.isAbsolute() && !file.exists()))
            throw LinkError(
                LinkFault::PortMissing,
                Ports::tr("There is no port %1. Check that the cable is plugged in, and look at the list of ports.")
                    .arg(m_path));
        // Qt gives the same error for a port that is forbidden and for one that is locked. The file's permissions tell
        // them apart.
        if (m_port.error() == QSerialPort::PermissionError && file.exists() &&
            !(file.isReadable() && file.isWritable()))
            throw LinkError(
                LinkFault::PortForbidden,
                Ports::tr(
                    "You have no permission to use %1. Ask an administrator to add you to the dialout group, then log in again.")
                    .arg(m_path));
        if (m_port.error() == QSerialPort::PermissionError)
            throw LinkError(
                LinkFault::PortBusy,
                Ports::tr("The port %1 is busy. Close the other program that is using it, and try again.").arg(m_path));
        throw LinkError(LinkFault::WrongDevice,
                        Ports::tr("%1 is not a serial port: %2.").arg(m_path, m_port.errorString()));
    }

    // The port is closed here, because QSerialPort stays open when the device goes away, and reports errors without
    // end.
    [[noreturn]] void unplugged() {
        close();
        throw LinkError(
            LinkFault::Unplugged,
            Ports::tr("The unit on %1 was unplugged or switched off. Nothing was erased. Plug it in and try again.")
                .arg(m_path));
    }

    QString m_path;
    std::vector<PortInfo> m_portsAtFirst;
    QString m_usbSerial;
    /// This loop is never run. Making it gives a plain thread the event dispatcher that QSerialPort needs.
    QEventLoop m_loop;
    QSerialPort m_port;
};

} // namespace

std::unique_ptr<BytePort> openSerialPort(const QString& path, const LineSettings& line) {
    return std::make_unique<SerialPort>(path, line);
}

} // namespace mesor::link
