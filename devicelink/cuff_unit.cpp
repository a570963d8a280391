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

UpdateTerms CuffUnit::planUpdate(const FirmwareImage& image) {
    const UnitStatus status = identify();
    if (!status.canUpdate) throw LinkError(LinkFault::Refused, Units::tr("Mesor cannot update this kind of unit."));
    return termsOfUpdate(image, status, BootMode::Swap);
}

void CuffUnit::installFirmware(const FirmwareImage& image, const UpdateTerms&) {
    updateFirmware(image);
}

LiveCuff CuffUnit::holdPressure(int, const CuffWatch&) {
    throw LinkError(LinkFault::Refused, Units::tr("Mesor cannot make this kind of unit hold a pressure."));
}

LiveCuff CuffUnit::takeTestReading(const CuffWatch&) {
    throw LinkError(LinkFault::Refused, Units::tr("Mesor cannot take a test reading with this kind of unit."));
}

} // namespace mesor::link
