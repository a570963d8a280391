#include "devicelink/cuff_unit.h"
#include "devicelink/smp/smp_unit.h"
#include "devicelink/tm2430/tm2430_unit.h"

namespace mesor::link {

std::unique_ptr<CuffUnit> connectTo(const Connection& connection, LinkLog& log, const Progress& progress) {
    const bool smp = connection.driver == Driver::Smp;
    LineSettings line = smp ? LineSettings() : tm2430Line;
    line.baud = connection.baud.value_or(line.baud);
    log.add(QString("open %1 at %2 baud").arg(connection.port, QString::number(line.baud)));
    std::unique_ptr<BytePort> port = openSerialPort(connection.port, line);
    return smp ? makeSmpUnit(std::move(port), log, progress) : makeTm2430Unit(std::move(port), log, progress);
}

} // namespace mesor::link
