#include "devicelink/cuff_unit.h"

#include "devicelink/smp/smp_unit.h"
#include "devicelink/tm2430/tm2430_unit.h"

#include <QCoreApplication>

namespace mesor::link {
namespace {

struct Units {
    Q_DECLARE_TR_FUNCTIONS(Units)
};

} // namespace

void CuffUnit::prepare(const Preparation&) {
    throw LinkError(LinkFault::Refused, Units::tr("Mesor cannot prepare this kind of unit."));
}

Archive CuffUnit::fetchReadings(const std::string&) {
    throw LinkError(LinkFault::Refused, Units::tr("Mesor cannot download from this kind of unit."));
}

void CuffUnit::fetchSignals(Archive&, const QString&) {}

void CuffUnit::markDownloaded(const std::string&) {}

void CuffUnit::clear(const std::string&) {
    throw LinkError(LinkFault::Refused, Units::tr("Mesor cannot clear this kind of unit."));
}

void CuffUnit::updateFirmware(const FirmwareImage&) {
    throw LinkError(LinkFault::Refused, Units::tr("Mesor cannot update this kind of unit."));
}

std::unique_ptr<CuffUnit> connectTo(const Connection& connection, LinkLog& log, const Progress& progress) {
    const bool smp = connection.driver == Driver::Smp;
    LineSettings line = smp ? LineSettings() : tm2430Line;
    line.baud = connection.baud.value_or(line.baud);
    log.add(QString("open %1 at %2 baud").arg(connection.port, QString::number(line.baud)));
    std::unique_ptr<BytePort> port = openSerialPort(connection.port, line);
    return smp ? makeSmpUnit(std::move(port), log, progress) : makeTm2430Unit(std::move(port), log, progress);
}

} // namespace mesor::link
