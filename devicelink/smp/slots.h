#pragma once

// What a device's image group says of its firmware, and which kind of bootloader that points to.

#include "core/clinic/unit_update.h"
#include "devicelink/firmware/image.h"
#include "devicelink/smp/client.h"

namespace mesor::link::smp {

/// An entry of the image group's list. An empty slot has no hash.
struct Slot {
    qint64 number = 0;
    QString version;
    QByteArray hash;
    bool pending = false;
    bool confirmed = false;
    bool operator==(const Slot&) const = default;
};

struct Slots {
    Slot running;
    /// In serial recovery this is the only firmware.
    Slot spare;
    bool inRecovery = true;
    bool operator==(const Slots&) const = default;
};

Slots readSlots(const QCborMap& imageState);
Slots slotsNow(Client& client);
/// Sets the fields of the status that come from this reply.
void addFirmware(UnitStatus& status, const QCborMap& imageState);

/// Changes nothing on the device.
BootMode bootModeOf(Client& client, const UnitStatus& status, const FirmwareImage& image);

} // namespace mesor::link::smp
