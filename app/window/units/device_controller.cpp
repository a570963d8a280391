#include "app/window/units/device_controller.h"

#include "app/usecases/demo.h"
#include "app/usecases/exporting.h"
#include "app/usecases/updating.h"
#include "app/window/common/file_dialogs.h"
#include "app/window/common/guarded.h"
#include "core/formats/files.h"
#include "core/wording/values.h"
#include "ui/dialogs/list_dialog.h"
#include "ui/screens/device_screen.h"
#include "ui/widgets/plain.h"
#include "ui/window/main_window.h"

namespace mesor::app {

DeviceController::DeviceController(Desk& desk, ui::MainWindow& window, link::LinkLog& log, const SignalFetcher& fetcher)
    : m_desk(desk), m_window(window), m_log(log), m_finder(window.device().picker(), log, fetcher) {
    ui::DeviceScreen* screen = &window.device();
    connect(&m_finder, &UnitFinder::changed, this, &DeviceController::refresh);
    connect(screen, &ui::DeviceScreen::imageRequested, this, &DeviceController::chooseImage);
    connect(screen, &ui::DeviceScreen::keysRequested, this, &DeviceController::manageKeys);
    connect(screen, &ui::DeviceScreen::updateRequested, this, &DeviceController::update);
    connect(screen, &ui::DeviceScreen::saveLogRequested, this, &DeviceController::saveLog);
}

void DeviceController::open(DemoUnit* demo) {
    m_image = demo ? std::optional(demo->newerFirmware()) : std::nullopt;
    m_window.showScreen(m_window.device());
    m_window.device().setFocus();
    m_finder.start(demo ? demo->port() : QString());
}

QString DeviceController::obstacle() {
    if (!m_finder.unit()) return tr("Connect a unit first.");
    if (!m_image) return tr("Choose an image first.");
    try {
        m_desk.require(Permission::UpdateFirmware);
        link::checkUpdate(*m_image, m_finder.unit()->status());
        return {};
    } catch (const Refusal& refusal) {
        return refusal.what();
    }
}

void DeviceController::refresh() {
    ui::DeviceScreen& screen = m_window.device();
    screen.showImage(m_image ? imageTable(*m_image) : wording::TextTable(), obstacle());
    screen.showLog(m_log.text());
    wording::TextTable history{.header = {tr("When"), tr("From"), tr("To"), tr("Outcome")},
                               .textColumns = {0, 1, 2, 3}};
    if (m_finder.unit())
        guarded(m_window, tr("The unit's history could not be read."), [&] {
            for (const db::FirmwareEvent& event : firmwareHistory(m_desk, m_finder.unit()->status()))
                history.rows.push_back({wording::deskTime(event.time), event.fromVersion, event.toVersion,
                                        event.problem.isEmpty() ? tr("Updated") : tr("Failed: %1").arg(event.problem)});
        });
    screen.showHistory(std::move(history));
}

void DeviceController::chooseImage() {
    const QString path =
        askForFile(m_window, tr("Choose a firmware image"), tr("MCUboot images (*.bin *.img);;All files (*)"));
    if (path.isEmpty()) return;
    m_image.reset();
    guarded(m_window, tr("This image cannot be used."),
            [&] { m_image = link::verifyImage(readFile(path), trustedKeys(m_desk)); });
    refresh();
}

void DeviceController::manageKeys() {
    std::vector<link::PublicKey> keys;
    ui::ListDialog dialog(
        &m_window, tr("Trusted keys"),
        tr("An image is accepted only if one of these keys signed it. Compare a key's fingerprint with its maker's before adding it."),
        [&] {
            guarded(m_window, tr("The keys could not be read."), [&] { keys = trustedKeys(m_desk); });
            wording::TextTable table{.header = {tr("Name"), tr("Kind"), tr("Fingerprint")}, .textColumns = {0, 1, 2}};
            for (const link::PublicKey& key : keys)
                table.rows.push_back(
                    {key.name, key.kind == link::KeyKind::Ed25519 ? "Ed25519" : "P-256", key.fingerprint()});
            return table;
        });
    dialog.addButton("addKey", tr("&Add…"), [&] {
        const QString path = askForFile(dialog, tr("Choose a public key"), tr("Public keys (*.pem);;All files (*)"));
        if (!path.isEmpty()) guarded(dialog, tr("The key was not added."), [&] { trustKey(m_desk, readKey(path)); });
    });
    dialog.addRowButton("removeKey", tr("&Remove"), [&](int row) {
        if (guarded(dialog, tr("The key was not removed."), [&] { distrustKey(m_desk, keys.at(row)); }) && m_image &&
            m_image->signer.der == keys[row].der)
            m_image.reset();
    });
    dialog.exec();
    refresh();
}

void DeviceController::update() {
    if (guarded(m_window, tr("The update failed."), [&] { pushFirmware(&m_desk, *m_finder.unit(), *m_image); }))
        m_window.tell(tr("The unit now runs %1, confirmed.").arg(m_image->version));
    m_finder.connectNow();
}

void DeviceController::saveLog() {
    const QString path = askWhereToSave(m_window, tr("Save the link log"), "link-log.txt", tr("Text (*.txt)"));
    if (!path.isEmpty())
        guarded(m_window, tr("The log was not saved."), [&] {
            refuseToOverwrite(path, m_desk.records().location());
            writeFile(path, m_log.text().toUtf8() + '\n');
        });
}

} // namespace mesor::app
