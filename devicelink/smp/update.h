#pragma once

#include "devicelink/firmware/image.h"
#include "devicelink/smp/client.h"

namespace mesor::link::smp {

/// An entry of the image group's list. An empty slot has no hash.
struct Slot {
    QString version;
    QByteArray hash;
    bool pending = false;
    bool confirmed = false;
};

struct Slots {
    Slot running;
    Slot spare;
};

Slots readSlots(const QCborMap& imageState);

/// Takes the device from whatever state an earlier try left it in to running the image, confirmed. `check` throws if
/// the update must not go on; it is called before the image is marked for booting.
void installImage(Client& client, const FirmwareImage& image, const std::function<void()>& check);

} // namespace mesor::link::smp
