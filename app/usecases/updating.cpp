#include "app/usecases/updating.h"

#include "core/formats/files.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace mesor::app {
namespace {

struct Updating {
    Q_DECLARE_TR_FUNCTIONS(Updating)
};

} // namespace

link::PublicKey readKey(const QString& path) {
    return link::readPublicKey(readFile(path), QFileInfo(path).fileName());
}

std::vector<link::PublicKey> trustedKeys(Desk& desk) {
    std::vector<link::PublicKey> keys;
    for (const db::StoredKey& stored : db::loadKeys(desk.records()))
        keys.push_back(link::readPublicKey(stored.pem, stored.name));
    return keys;
}

void trustKey(Desk& desk, const link::PublicKey& key) {
    if (key.demo)
        refuse(Updating::tr(
            "This is a demo key, which is never trusted for a real unit. To try an update, choose File > Try the demo, or give the key to mesor-cli firmware push."));
    db::Transaction transaction(desk.records());
    desk.require(Permission::Administer);
    db::storeKey(desk.records(), {key.name, key.pem()});
    desk.audit("configured", {}, "key trusted: " + key.fingerprint());
    transaction.commit();
}

void distrustKey(Desk& desk, const link::PublicKey& key) {
    db::Transaction transaction(desk.records());
    desk.require(Permission::Administer);
    db::removeKey(desk.records(), key.pem());
    desk.audit("configured", {}, "key removed: " + key.fingerprint());
    transaction.commit();
}

wording::TextTable imageTable(const link::FirmwareImage& image) {
    return {.rows = {{Updating::tr("Version"),
                      image.demo ? Updating::tr("%1, for simulated units only").arg(image.version) : image.version},
                     {Updating::tr("Signed by"), image.signer.name + " · " + image.signer.fingerprint()},
                     {Updating::tr("Target"), image.target()},
                     {Updating::tr("Security counter"),
                      image.securityCounter ? QString::number(*image.securityCounter) : Updating::tr("none")}},
            .textColumns = {0, 1}};
}

void pushFirmware(Desk* desk, UnitSession& unit, const link::FirmwareImage& image) {
    if (desk) desk->require(Permission::UpdateFirmware);
    // In records with accounts the administrator decides which keys are trusted, so an image that was verified with any
    // other key is refused.
    if (desk && desk->hasAccounts() &&
        std::ranges::count(trustedKeys(*desk), image.signer.der, &link::PublicKey::der) == 0)
        refuse(Updating::tr("The image's key is not among those that the administrator has trusted."));
    const UnitStatus before = unit.status();
    const auto record = [&](const QString& problem) {
        if (!desk) return;
        db::Transaction transaction(desk->records());
        db::addFirmwareEvent(desk->records(), before.serial,
                             {desk->now(), qs(before.firmwareVersion), image.version,
                              image.signer.name + ' ' + image.signer.fingerprint(), problem});
        desk->audit(
            "flashed", {},
            QString("unit %1 to %2%3").arg(qs(before.serial), image.version, problem.isEmpty() ? "" : ", failed"));
        transaction.commit();
    };
    try {
        unit.talk(Updating::tr("Updating to %1. Leave the unit plugged in…").arg(image.version),
                  [&](link::CuffUnit& cuff) { cuff.updateFirmware(image); });
    } catch (const Refusal& refusal) {
        record(refusal.what());
        throw;
    }
    record({});
}

std::vector<db::FirmwareEvent> firmwareHistory(Desk& desk, const UnitStatus& unit) {
    return db::firmwareHistory(desk.records(), unit.serial);
}

} // namespace mesor::app
