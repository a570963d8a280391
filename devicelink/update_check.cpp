#include "devicelink/update_check.h"

#include "devicelink/port.h"

#include <QCoreApplication>
#include <QUuid>

namespace mesor::link {
namespace {

struct Updates {
    Q_DECLARE_TR_FUNCTIONS(Updates)
};

[[noreturn]] void refuse(const QString& cause) {
    throw LinkError(LinkFault::Refused, Updates::tr("%1 The unit was not changed.").arg(cause));
}

/// imgtool derives a class from a name as a version 5 UUID, with the vendor's UUID as the namespace.
bool isOfClass(const QString& model, const FirmwareImage& image) {
    return !image.vendor.isEmpty() &&
           QUuid::createUuidV5(QUuid::fromRfc4122(image.vendor), model).toRfc4122() == image.deviceClass;
}

// A unit that tells no model may be another maker's, whose entry 0xA0 means something else.
void checkModel(const FirmwareImage& image, const QString& model) {
    if (image.deviceClass.isEmpty() && (image.model.isEmpty() || (image.modelInDoubt && model.isEmpty()))) return;
    if (model.isEmpty())
        refuse(Updates::tr("This firmware is for %1, and the unit does not tell its model.").arg(image.target()));
    if (image.restsOnBareModel() && image.model != model)
        refuse(
            Updates::tr(
                "This firmware may be for another model: its entry 0xA0 holds \"%1\", and the unit is %2. If its maker uses that entry for something else, have it ignored.")
                .arg(image.model, model));
    if (!image.model.isEmpty() && image.model != model && !image.modelInDoubt)
        refuse(Updates::tr("This firmware is for another model: it is for %1, and the unit is %2.")
                   .arg(image.model, model));
    if (!image.deviceClass.isEmpty() && !isOfClass(model, image))
        refuse(Updates::tr("This firmware's device class cannot be matched to the unit's model, %1.").arg(model));
}

void checkCounter(std::optional<unsigned> image, unsigned unit) {
    if (!image && unit > 0)
        refuse(
            Updates::tr("This firmware has no security counter, and the unit's is %1. Use newer firmware.").arg(unit));
    if (image && *image < unit)
        refuse(Updates::tr("This firmware's security counter, %1, is lower than the unit's, %2. Use newer firmware.")
                   .arg(*image)
                   .arg(unit));
}

void checkStudy(const UnitStudy& study) {
    if (study.recording) refuse(Updates::tr("The unit is recording a study. Download it first."));
    if (!study.downloaded && study.readings > 0)
        refuse(Updates::tr("The unit holds a study that was never downloaded. Download it first."));
}

} // namespace

void checkUpdate(const FirmwareImage& image, const UnitStatus& unit) {
    if (image.demo && !unit.simulated) refuse(Updates::tr("This is demo firmware, which is never put on a real unit."));
    // A bootloader tells no model, and a unit without firmware must still be rescued.
    if (!unit.inRecovery) checkModel(image, QString::fromStdString(unit.model));
    if (unit.securityCounter) checkCounter(image.securityCounter, *unit.securityCounter);
    if (unit.study) checkStudy(*unit.study);
    if (unit.batteryPercent && *unit.batteryPercent < leastBatteryForUpdatePercent)
        refuse(Updates::tr("The unit's battery is at %1 %, and an update needs %2 %. Charge or change it first.")
                   .arg(*unit.batteryPercent)
                   .arg(leastBatteryForUpdatePercent));
}

UpdateTerms termsOfUpdate(const FirmwareImage& image, const UnitStatus& unit, BootMode mode) {
    checkUpdate(image, unit);
    const std::string hash = image.hash.toHex().toStdString();
    const QString running = QString::fromStdString(unit.firmwareVersion);
    const std::partial_ordering order = compareVersions(image.version.toStdString(), unit.firmwareVersion);
    if (hash == unit.firmwareHash && !unit.inRecovery) return {.mode = mode, .alreadyRuns = true};
    if (mode == BootMode::RamLoad && std::is_lteq(order))
        refuse(Updates::tr("This unit starts the higher version of its two images. It runs %1, so %2 would not start.")
                   .arg(running, image.version));
    if (mode == BootMode::Recovery && !unit.firmwareHash.empty() && hash.size() != unit.firmwareHash.size())
        refuse(
            Updates::tr(
                "This firmware has a SHA-%1 hash, and the unit's own has SHA-%2. Its bootloader would not start it, and the unit would be left without firmware. Ask the maker for an image with SHA-%2.")
                .arg(hash.size() * 4)
                .arg(unit.firmwareHash.size() * 4));
    return {.mode = mode, .downgrade = std::is_lt(order)};
}

} // namespace mesor::link
