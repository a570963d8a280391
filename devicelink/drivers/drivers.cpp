#include "devicelink/drivers/drivers.h"

#include "devicelink/smp/smp_unit.h"
#include "devicelink/tm2430/tm2430_unit.h"

#include <QCoreApplication>

namespace mesor::link {

const std::vector<DriverEntry>& drivers() {
    static const std::vector<DriverEntry> table{
        {.driver = Driver::Smp,
         .id = "smp",
         .untranslatedName = QT_TRANSLATE_NOOP("Drivers", "Mesor or other SMP unit"),
         .make = [](std::unique_ptr<BytePort> port, LinkLog& log,
                    const Progress& progress) { return makeSmpUnit(std::move(port), log, progress); }},
        {.driver = Driver::Tm2430,
         .id = "tm2430",
         .untranslatedName = QT_TRANSLATE_NOOP("Drivers", "A&D TM-2430"),
         .line = tm2430Line,
         .make = makeTm2430Unit,
         .untried = true},
    };
    return table;
}

QString DriverEntry::name() const {
    const QString plain = QCoreApplication::translate("Drivers", untranslatedName);
    return untried ? QCoreApplication::translate("Drivers", "%1 (not tried on hardware)").arg(plain) : plain;
}

QStringList driverIds() {
    QStringList ids;
    for (const DriverEntry& entry : drivers())
        ids << entry.id;
    return ids;
}

const DriverEntry& driverWithId(const QString& id) {
    const auto found = std::ranges::find_if(drivers(), [&](const DriverEntry& entry) { return id == entry.id; });
    return found == drivers().end() ? drivers().front() : *found;
}

const DriverEntry& entryOf(Driver driver) {
    const auto found = std::ranges::find(drivers(), driver, &DriverEntry::driver);
    if (found == drivers().end()) throw std::logic_error("This driver has no row in drivers().");
    return *found;
}

std::unique_ptr<CuffUnit> connectTo(const Connection& connection, LinkLog& log, const Progress& progress) {
    const DriverEntry& entry = entryOf(connection.driver);
    LineSettings line = entry.line;
    line.baud = connection.baud.value_or(line.baud);
    log.add(QCoreApplication::translate("Drivers", "Opening %1 at %2 baud.")
                .arg(connection.port, QString::number(line.baud)));
    return entry.make(openSerialPort(connection.port, line), log, progress);
}

} // namespace mesor::link
