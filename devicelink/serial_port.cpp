#include "devicelink/port.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QFileInfo>
#include <QSerialPort>
#include <QSerialPortInfo>

namespace mesor::link {
namespace {

struct Ports {
    Q_DECLARE_TR_FUNCTIONS(Ports)
};

constexpr int writeTimeoutMs = 5000;

class SerialPort : public BytePort {
public:
    SerialPort(QString path, const LineSettings& line) : m_path(std::move(path)) {
        m_port.setBaudRate(line.baud);
        m_port.setStopBits(line.stopBits == 2 ? QSerialPort::TwoStop : QSerialPort::OneStop);
        open();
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

    void reopen() override { open(); }
    [[nodiscard]] int baud() const override { return m_port.baudRate(); }

private:
    void open() {
        if (m_port.isOpen()) m_port.close();
        m_port.clearError();
        // A link is followed afresh each time, since it may point elsewhere after the unit was plugged in again.
        const QFileInfo file(m_path);
        m_port.setPortName(file.exists() ? file.canonicalFilePath() : m_path);
        if (!m_port.open(QIODevice::ReadWrite)) failToOpen();
        // A pseudo-terminal has no DTR or RTS line and refuses to set them, which does no harm.
        m_port.setDataTerminalReady(true);
        m_port.setRequestToSend(true);
        m_port.clear();
        m_port.clearError();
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
        if (m_port.isOpen()) m_port.close();
        throw LinkError(
            LinkFault::Unplugged,
            Ports::tr("The unit on %1 was unplugged or switched off. Nothing was erased. Plug it in and try again.")
                .arg(m_path));
    }

    QString m_path;
    /// This loop is never run. Making it gives a plain thread the event dispatcher that QSerialPort needs.
    QEventLoop m_loop;
    QSerialPort m_port;
};

} // namespace

std::unique_ptr<BytePort> openSerialPort(const QString& path, const LineSettings& line) {
    return std::make_unique<SerialPort>(path, line);
}

std::vector<PortInfo> listPorts() {
    std::vector<PortInfo> ports;
    for (const QSerialPortInfo& info : QSerialPortInfo::availablePorts())
        ports.push_back({info.systemLocation(), (info.manufacturer() + ' ' + info.description()).trimmed()});
    return ports;
}

} // namespace mesor::link
