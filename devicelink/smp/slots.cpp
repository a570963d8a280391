#include "devicelink/smp/slots.h"

namespace mesor::link::smp {
namespace {

constexpr qsizetype longestVersion = 32, longestHash = 64;

// The numbers are those of MCUboot's enum mcuboot_mode. Nothing for one that has a trial, or that is newer than Mesor.
std::optional<BootMode> modeWithoutTrial(qint64 number) {
    enum { SingleSlot = 0, UpgradeOnly = 2, DirectXip = 4, RamLoad = 6, FirmwareLoader = 7, SingleSlotRamLoad = 8 };
    switch (number) {
    case DirectXip:
    case RamLoad: return BootMode::RamLoad;
    case SingleSlot:
    case UpgradeOnly:
    case FirmwareLoader:
    case SingleSlotRamLoad: return BootMode::Overwrite;
    default: return std::nullopt;
    }
}

} // namespace

Slots readSlots(const QCborMap& imageState) {
    if (!imageState["images"].isArray()) failMalformed("images");
    const QCborArray images = imageState["images"].toArray();
    Slots found;
    for (const auto& item : images) {
        const QCborMap entry = item.toMap();
        const bool active = entry["active"].toBool();
        if (integerOr(entry["image"], 0) != 0 || (!active && !found.spare.hash.isEmpty())) continue;
        QString version = entry["version"].toString().left(longestVersion);
        version.removeIf([](QChar character) { return !character.isPrint(); });
        // GCC 12 miscompiles a braced list that is assigned straight to a conditional expression.
        Slot& slot = active ? found.running : found.spare;
        slot = {integerOr(entry["slot"], 0), version, entry["hash"].toByteArray().left(longestHash),
                entry["pending"].toBool(), entry["confirmed"].toBool()};
        found.inRecovery &= !active;
    }
    return found;
}

Slots slotsNow(Client& client) {
    return readSlots(client.read(command::imageState));
}

void addFirmware(UnitStatus& status, const QCborMap& imageState) {
    const Slots now = readSlots(imageState);
    const Slot& own = now.inRecovery ? now.spare : now.running;
    status.canUpdate = true;
    status.inRecovery = now.inRecovery;
    status.firmwareVersion = own.version.toStdString();
    status.firmwareHash = own.hash.toHex().toStdString();
    status.simulated |= imageState["simulated"].toBool();
    if (now.inRecovery) return;
    status.firmwareOnTrial = !own.hash.isEmpty() && !own.confirmed;
    status.spareHash = now.spare.hash.toHex().toStdString();
    status.sparePending = now.spare.pending;
}

// A device that can try firmware out looks for the image that it is asked to try. One of zeros is never found, so
// asking for that does no harm.
BootMode bootModeOf(Client& client, const UnitStatus& status, const FirmwareImage& image) {
    if (status.inRecovery) return BootMode::Recovery;
    if (const std::optional<QCborMap> reply = client.readIfAble(command::bootloader, {{"query", "mode"}}))
        if (const std::optional<BootMode> mode = modeWithoutTrial(integerOr(reply->value("mode"), -1))) return *mode;
    const QByteArray zeros(std::max<qsizetype>(32, std::ssize(status.firmwareHash) / 2), '\0');
    const std::optional<Error> answer = client.probe(command::imageState, {{"hash", zeros}, {"confirm", false}});
    return answer == error::unsupported || (image.loadsIntoRam && answer != error::hashNotFound) ? BootMode::RamLoad
                                                                                                 : BootMode::Swap;
}

} // namespace mesor::link::smp
