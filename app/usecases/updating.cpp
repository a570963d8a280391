#include "app/usecases/updating.h"

#include "app/usecases/demo.h"
#include "app/usecases/known_units.h"
#include "core/formats/files.h"
#include "core/storage/unit_codes.h"
#include "core/wording/unit_labels.h"
#include "db/known_units.h"
#include "db/unit_service.h"
#include "db/units.h"
#include "devicelink/firmware/image_file.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace mesor::app {
namespace {

struct Updating {
    Q_DECLARE_TR_FUNCTIONS(Updating)
};

void requireMayUpdate(Desk& desk, const UnitSession& unit, const link::FirmwareImage& image) {
    desk.require(Permission::UpdateFirmware);
    keepRealUnitsOutOfTheDemo(desk, unit.status());
    // In records with accounts the administrator decides which keys are trusted, so an image that was verified with any
    // other key is refused.
    if (desk.hasAccounts() && std::ranges::count(trustedKeys(desk), image.signer.der, &link::PublicKey::der) == 0)
        refuse(Updating::tr("The image's key is not among those that the administrator has trusted."));
}

UnitUpdate attemptWith(const UnitSession& unit, const link::FirmwareImage& image) {
    return {.time = unit.clock()(),
            .fromVersion = unit.status().firmwareVersion,
            .toVersion = image.version.toStdString(),
            .imageHash = image.hash.toHex().toStdString(),
            .signer = (image.signer.name + ' ' + image.signer.fingerprint()).toStdString()};
}

void auditUpdate(Desk& desk, const std::string& key, const UnitUpdate& update, const QString& state) {
    desk.audit("flashed", {}, QString("unit %1 to %2%3").arg(qs(key), qs(update.toVersion), state));
}

void addToHistory(Desk& desk, const UnitSession& unit, UnitUpdate& update) {
    db::Transaction transaction(desk.records());
    update.by = desk.actor().toStdString();
    update.id = db::addUpdate(desk.records(), unit.key(), update);
    auditUpdate(desk, unit.key(), update, update.outcome == UpdateOutcome::NotBegun ? ", failed" : ", begun");
    transaction.commit();
}

// Returns whether the same unit answered.
bool lookAgain(UnitSession& unit, const UnitStatus& before) {
    try {
        unit.refresh();
        return before.inRecovery || unit.status().serial == before.serial;
    } catch (const Refusal&) {
        return false;
    }
}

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

void requireTrustworthy(const link::PublicKey& key) {
    if (key.demo)
        refuse(Updating::tr(
            "This is a demo key, which is never trusted for a real unit. To try an update, choose File > Try the demo, or give the key to mesor-cli firmware push."));
    if (key.isSample())
        refuse(Updating::tr(
            "This is one of MCUboot's sample keys. Its private half is published, so anyone can sign firmware with it. Ask the maker for their own key."));
}

void trustKey(Desk& desk, const link::PublicKey& key) {
    requireTrustworthy(key);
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

link::FirmwareImage readImage(const QString& path, const std::vector<link::PublicKey>& keys) {
    return link::verifyImage(link::imageInFile(readFile(path)), keys);
}

UpdateTerms planUpdate(Desk* desk, UnitSession& unit, const link::FirmwareImage& image) {
    if (desk) {
        requireMayUpdate(*desk, unit, image);
        noteUnit(*desk, unit);
    }
    UpdateTerms terms;
    try {
        unit.talk(Updating::tr("Asking how the unit takes firmware…"),
                  [&](link::CuffUnit& cuff) { terms = cuff.planUpdate(image); });
    } catch (const link::LinkError& refusal) {
        UnitUpdate update = attemptWith(unit, image);
        update.outcome = UpdateOutcome::NotBegun;
        update.cause = refusal.what();
        if (desk) addToHistory(*desk, unit, update);
        throw;
    }
    return terms;
}

QString warningBeforeRecovery(Desk& desk, const UnitSession& unit, const link::FirmwareImage& image) {
    const std::optional<KnownUnit> probable = probablyInRecovery(desk, unit);
    if (!probable) return {};
    QStringList sentences{
        Updating::tr("It is probably unit %1, which was last seen on this port.").arg(qs(probable->serial))};
    if (probable->out)
        sentences << Updating::tr(
            "That unit's study has not been downloaded. Try first whether it starts when it is switched off and on.");
    if (!image.model.isEmpty() && image.model != qs(probable->model))
        sentences << Updating::tr("That unit is a %1, and the image names %2.").arg(qs(probable->model), image.model);
    return sentences.join(' ');
}

UnitUpdate installFirmware(Desk* desk, UnitSession& unit, const link::FirmwareImage& image, const UpdateTerms& agreed) {
    const UnitStatus before = unit.status();
    const std::string keyBefore = unit.key();
    UnitUpdate update = attemptWith(unit, image);
    update.mode = agreed.mode;
    if (desk) {
        requireMayUpdate(*desk, unit, image);
        addToHistory(*desk, unit, update);
    }
    try {
        unit.talk(
            Updating::tr("Updating %1 to %2. Leave it plugged in…").arg(wording::unitTitle(before), image.version),
            [&](link::CuffUnit& cuff) { cuff.installFirmware(image, agreed); });
        update.outcome = UpdateOutcome::Updated;
        update.running = update.toVersion;
    } catch (const Cancelled&) {
        update.cause = Updating::tr("The update was cancelled.").toStdString();
    } catch (const Refusal& refusal) {
        update.cause = refusal.what();
    }
    const bool seen = lookAgain(unit, before);
    if (seen) update = asSeen(update, unit.status());
    if (!desk) return update;

    db::Transaction transaction(desk->records());
    db::storeOutcome(desk->records(), update);
    if (seen && unit.key() != keyBefore) {
        db::moveUpdate(desk->records(), update.id, unit.key());
        // On a shared cable, an earlier update in recovery may have been another unit's.
        if (!sharesItsPort(desk->records(), unit)) db::joinUnits(desk->records(), keyBefore, unit.key());
    }
    if (!seen && update.outcome == UpdateOutcome::Updated) db::setFirmware(desk->records(), keyBefore, update.running);
    auditUpdate(*desk, seen ? unit.key() : keyBefore, update,
                update.outcome == UpdateOutcome::Updated ? QString() : QString(", failed: ") + codeOf(update.outcome));
    if (seen) noteUnit(*desk, unit);
    transaction.commit();
    return update;
}

} // namespace mesor::app
