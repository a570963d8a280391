#include "devicelink/cuff_unit.h"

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

} // namespace mesor::link
