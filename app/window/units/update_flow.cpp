#include "app/window/units/update_flow.h"

#include "app/usecases/updating.h"
#include "app/window/common/file_dialogs.h"
#include "app/window/common/guarded.h"
#include "core/wording/unit_labels.h"
#include "core/wording/update_words.h"
#include "ui/dialogs/list_dialog.h"
#include "ui/dialogs/update_dialog.h"
#include "ui/widgets/plain.h"

#include <QCoreApplication>

#include <map>

namespace mesor::app {

namespace {

class UpdateFlow {
    Q_DECLARE_TR_FUNCTIONS(UpdateFlow)
public:
    UpdateFlow(Desk& desk, QWidget& window, UpdateStart start)
        : m_desk(desk), m_dialog(&window), m_image(std::move(start.image)) {
        for (const UnitSession& unit : start.units)
            add(unit);
        showImage();
        QObject::connect(&m_dialog, &ui::UpdateDialog::imageRequested, [this] { chooseImage(); });
        QObject::connect(&m_dialog, &ui::UpdateDialog::keysRequested, [this] { changeKeys(); });
        QObject::connect(&m_dialog, &ui::UpdateDialog::updateRequested, [this] { updateTicked(); });
        QObject::connect(&m_dialog, &ui::UpdateDialog::unitRequested, [this, ask = start.connectAnother] {
            if (const std::optional<UnitSession> unit = ask(m_dialog)) add(*unit);
        });
    }

    std::vector<UnitSession> run() {
        m_dialog.exec();
        return m_units;
    }

private:
    void add(const UnitSession& unit) {
        if (std::ranges::count(m_units, unit.key(), &UnitSession::key) > 0) return;
        m_units.push_back(unit);
        m_dialog.addUnit(wording::unitTitle(unit.status()), unit.status().canUpdate);
        showAsItIs(static_cast<int>(m_units.size()) - 1);
    }

    void show(int index, const Badge& badge, const QString& words) {
        m_dialog.showUnit(index, wording::unitTitle(m_units.at(index).status()), badge, words);
    }

    void showAsItIs(int index) {
        const UnitStatus& status = m_units.at(index).status();
        const QString runs = tr("Firmware: %1.").arg(wording::unitFirmware(status));
        try {
            if (m_image) link::checkUpdate(*m_image, status);
            show(index, {}, runs);
        } catch (const Refusal& refusal) {
            show(index, {Tone::Remark, tr("Not possible").toStdString()}, runs + ' ' + refusal.what());
            m_dialog.untick(index);
        }
    }

    void showImage() {
        m_dialog.showImage(m_image ? imageTable(*m_image) : wording::TextTable());
        for (int index = 0; index < std::ssize(m_units); ++index)
            showAsItIs(index);
    }

    void chooseImage() {
        const QString path = askForFile(m_dialog, tr("Choose a firmware image"),
                                        tr("Firmware (*.bin *.img *.hex *.zip);;All files (*)"));
        if (path.isEmpty()) return;
        m_image.reset();
        guarded(m_dialog, tr("This image cannot be used."), [&] { m_image = readImage(path, trustedKeys(m_desk)); });
        settleBareModel();
        showImage();
    }

    void settleBareModel() {
        if (!m_image || !m_image->restsOnBareModel() || std::ranges::any_of(m_units, [&](const UnitSession& each) {
                return qs(each.status().model) == m_image->model;
            }))
            return;
        if (ui::ask(
                &m_dialog, tr("Is \"%1\" the name of a model?").arg(m_image->model),
                tr("The image's entry 0xA0 holds it. Some makers name the model there, and others use it for something else. Ask the maker if you are not sure."),
                {tr("No; ignore the entry")}, tr("It names a model")) == 0)
            m_image->ignoreBareModel();
    }

    void changeKeys() {
        manageKeys(m_desk, m_dialog);
        guarded(m_dialog, tr("The keys could not be read."), [&] {
            if (!m_image || m_image->demo ||
                std::ranges::count(trustedKeys(m_desk), m_image->signer.der, &link::PublicKey::der) > 0)
                return;
            m_image.reset();
            showImage();
        });
    }

    bool consents(const UnitSession& session, const UpdateTerms& terms) {
        const UnitStatus& unit = session.status();
        QStringList reasons{warningBeforeRecovery(m_desk, session, *m_image)};
        reasons.removeAll(QString());
        if (terms.withoutTrial()) reasons << wording::whyNoWayBack(terms.mode);
        if (terms.downgrade) reasons << wording::downgradeWarning(qs(unit.firmwareVersion), m_image->version);
        return reasons.isEmpty() || ui::ask(&m_dialog, wording::unitTitle(unit), reasons.join("\n\n"),
                                            {terms.withoutTrial() ? tr("Update without a way back") : tr("Downgrade")},
                                            tr("Leave it as it is")) == 0;
    }

    // Returns whether the step went through.
    bool unlessRefused(int index, const Badge& badge, const std::function<void()>& step) {
        try {
            step();
            return true;
        } catch (const Refusal& refusal) {
            show(index, badge, refusal.what());
            return false;
        }
    }

    // Every question is asked before the first unit is begun, so that the technician can then walk away.
    void updateTicked() {
        std::map<int, UpdateTerms> agreed;
        for (const int index : m_dialog.ticked())
            unlessRefused(index, wording::badge(UpdateOutcome::NotBegun), [&] {
                UnitSession& unit = m_units.at(index);
                const std::string key = unit.key();
                unit.refresh();
                if (unit.key() != key)
                    refuse(tr("Another unit answers on this port now. Look at it, and update again."));
                const UpdateTerms terms = planUpdate(&m_desk, unit, *m_image);
                if (!consents(unit, terms)) refuse(tr("Nothing was sent."));
                agreed[index] = terms;
            });
        for (const auto& each : agreed)
            unlessRefused(each.first, wording::badge(UpdateOutcome::NotKnown), [&] {
                const UnitUpdate done = installFirmware(&m_desk, m_units.at(each.first), *m_image, each.second);
                show(each.first, wording::badge(done.outcome),
                     (wording::describe(done) + ' ' + wording::nextStep(done)).trimmed());
                if (done.outcome == UpdateOutcome::Updated) m_dialog.untick(each.first);
            });
    }

    Desk& m_desk;
    ui::UpdateDialog m_dialog;
    std::optional<link::FirmwareImage> m_image;
    std::vector<UnitSession> m_units;
};

void addKey(Desk& desk, QWidget& dialog) {
    const QString path =
        askForFile(dialog, UpdateFlow::tr("Choose a public key"), UpdateFlow::tr("Public keys (*.pem);;All files (*)"));
    if (path.isEmpty()) return;
    guarded(dialog, UpdateFlow::tr("The key was not added."), [&] {
        desk.require(Permission::Administer);
        const link::PublicKey key = readKey(path);
        requireTrustworthy(key);
        if (ui::ask(
                &dialog, UpdateFlow::tr("Is this the fingerprint that the maker publishes?"),
                "SHA-256\n" + key.fullFingerprint() + "\n\n" +
                    UpdateFlow::tr(
                        "Compare it with one that did not come with the file. Whoever holds this key can put firmware on your units."),
                {UpdateFlow::tr("Trust the key")}) == 0)
            trustKey(desk, key);
    });
}

} // namespace

std::vector<UnitSession> updateInteractively(Desk& desk, QWidget& window, UpdateStart start) {
    desk.require(Permission::UpdateFirmware);
    return UpdateFlow(desk, window, std::move(start)).run();
}

void manageKeys(Desk& desk, QWidget& window) {
    std::vector<link::PublicKey> keys;
    ui::ListDialog dialog(
        &window, UpdateFlow::tr("Trusted keys"),
        UpdateFlow::tr("An image is accepted only if one of these keys signed it."), [&] {
            guarded(window, UpdateFlow::tr("The keys could not be read."), [&] { keys = trustedKeys(desk); });
            wording::TextTable table{
                .header = {UpdateFlow::tr("Name"), UpdateFlow::tr("Kind"), UpdateFlow::tr("Fingerprint")},
                .textColumns = {0, 1, 2}};
            for (const link::PublicKey& key : keys)
                table.rows.push_back({key.name, key.kind == link::KeyKind::Ed25519 ? "Ed25519" : "P-256",
                                      key.isSample() ? UpdateFlow::tr("A published sample key, which is never accepted")
                                                     : key.fingerprint()});
            return table;
        });
    dialog.addButton("addKey", UpdateFlow::tr("&Add…"), [&] { addKey(desk, dialog); });
    dialog.addRowButton("removeKey", UpdateFlow::tr("&Remove"), [&](int row) {
        guarded(dialog, UpdateFlow::tr("The key was not removed."), [&] { distrustKey(desk, keys.at(row)); });
    });
    dialog.exec();
}

} // namespace mesor::app
