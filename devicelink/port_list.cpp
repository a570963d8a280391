#include "devicelink/port.h"

#include <QDir>
#include <QRegularExpression>
#include <QSerialPortInfo>

#include <mutex>

namespace mesor::link {
namespace {

// udev names a link usb-MAKER_PRODUCT_SERIAL-ifNN.
QString usbSerialInName(const QString& name) {
    static const QRegularExpression form(R"(^usb-.+_([^_]+)-if[0-9a-f]{2}(?:-port\d+)?$)");
    return form.match(name).captured(1);
}

void addLinks(std::vector<PortInfo>& ports, const QString& folder) {
    if (folder.isEmpty()) return;
    for (const QFileInfo& link : QDir(folder).entryInfoList(QDir::System | QDir::Files, QDir::Name)) {
        const QString target = link.isSymLink() ? link.canonicalFilePath() : QString();
        const auto known =
            std::ranges::find_if(ports, [&](const PortInfo& port) { return isSamePort(port.path, target); });
        if (known == ports.end() && target.startsWith("/dev/pts/"))
            ports.push_back({link.filePath(), {}, link.filePath(), usbSerialInName(link.fileName())});
        else if (known != ports.end() && known->stablePath.isEmpty())
            known->stablePath = link.filePath();
    }
}

} // namespace

std::vector<PortInfo> listPorts() {
    // Qt asks libudev, which must not be used by two threads at once.
    static std::mutex asking;
    const std::lock_guard lock(asking);
    std::vector<PortInfo> ports;
    for (const QSerialPortInfo& info : QSerialPortInfo::availablePorts())
        ports.push_back({info.systemLocation(),
                         (info.manufacturer() + ' ' + info.description()).trimmed(),
                         {},
                         info.serialNumber()});
    addLinks(ports, "/dev/serial/by-id");
    addLinks(ports, qEnvironmentVariable("MESOR_PORT_FOLDER"));
    return ports;
}

std::vector<PortInfo> portsBeside(const QString& path) {
    std::vector<PortInfo> ports = listPorts();
    if (const QFileInfo file(path); !file.absolutePath().startsWith("/dev") && (file.isSymLink() || !file.exists()))
        addLinks(ports, file.absolutePath());
    return ports;
}

PortInfo portAt(const QString& path, const std::vector<PortInfo>& ports) {
    const auto found = std::ranges::find_if(ports, [&](const PortInfo& port) { return isSamePort(port.path, path); });
    return found == ports.end() ? PortInfo{path} : *found;
}

bool isSamePort(const QString& one, const QString& other) {
    return one == other ||
           (QFileInfo::exists(one) && QFileInfo(one).canonicalFilePath() == QFileInfo(other).canonicalFilePath());
}

} // namespace mesor::link
