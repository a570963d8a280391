#include "app/window/units/units_controller.h"

#include "app/usecases/demo.h"
#include "app/usecases/exporting.h"
#include "app/usecases/known_units.h"
#include "app/usecases/preparing.h"
#include "app/window/common/file_dialogs.h"
#include "app/window/common/guarded.h"
#include "app/window/files/printing.h"
#include "app/window/units/cuff_flows.h"
#include "app/window/units/signal_fetcher.h"
#include "app/window/units/unit_finder.h"
#include "app/window/units/update_flow.h"
#include "core/formats/files.h"
#include "core/wording/known_unit_words.h"
#include "core/wording/unit_labels.h"
#include "ui/screens/sign_in_screen.h"
#include "ui/screens/units_screen.h"
#include "ui/screens/units_table.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/unit_picker.h"
#include "ui/window/main_window.h"
#include "ui/window/offer_bar.h"

namespace mesor::app {

UnitsController::UnitsController(Desk& desk, ui::MainWindow& window, link::LinkLog& log, const SignalFetcher& fetcher)
    : m_desk(desk), m_window(window), m_log(log), m_fetcher(fetcher), m_watcher(desk, log, fetcher) {
    using Screen = ui::UnitsScreen;
    const Screen* screen = &window.units();
    connect(&m_watcher, &UnitWatcher::changed, this, &UnitsController::refresh);
    connect(&m_watcher, &UnitWatcher::pluggedIn, this, [this](const UnitSession& unit) {
        guarded(m_window, tr("The unit could not be looked up."), [&] { offerNextStep(unit); });
    });
    connect(&window, &ui::MainWindow::screenChanged, this, [this] {
        m_watcher.setLocked(m_window.currentScreen() == &m_window.signIn());
        m_window.offerBar().hide();
    });
    connect(&screen->list(), &ui::TableView::currentRowChanged, this, &UnitsController::showChosen);
    connect(screen, &Screen::logWanted, this, &UnitsController::refresh);
    connect(screen, &Screen::saveLogRequested, this, &UnitsController::saveLog);
    connect(screen, &Screen::checkRequested, this, [this] {
        onChosenUnit(tr("The unit cannot be checked."), [this](const std::string& key) { check(key); });
    });
    connect(screen, &Screen::retireRequested, this,
            [this] { onChosenUnit(tr("That did not work."), [this](const std::string& key) { retire(key); }); });
    connect(screen, &Screen::checkElsewhereRequested, this, [this] {
        onChosenUnit(tr("That did not work."),
                     [this](const std::string& key) { noteCheckInteractively(m_desk, m_window, key); });
    });
    connect(screen, &Screen::recordRequested, this, [this](db::Id number) {
        onChosenUnit(tr("That did not work."),
                     [&](const std::string& key) { printCheckRecord(m_desk, m_window, key, number); });
    });
}

void UnitsController::open(DemoUnit* demo) {
    m_demoImage = demo ? std::optional(demo->newerFirmware()) : std::nullopt;
    m_window.showScreen(m_window.units());
    m_window.units().setFocus();
    refresh();
    if (demo && !m_fetcher.usesPort(demo->port())) m_chosen = reach({demo->port()}).key();
}

void UnitsController::forgetUnits() {
    m_watcher.forgetAll();
}

void UnitsController::onChosenUnit(const QString& whatFailed, const std::function<void(const std::string&)>& action) {
    guarded(m_window, whatFailed, [&, key = m_chosen] { action(key); });
    refresh();
}

void UnitsController::refresh() {
    if (!m_watcher.connected().contains(m_offered)) m_window.offerBar().hide();
    ui::UnitsScreen& screen = m_window.units();
    if (m_window.currentScreen() != &screen) return;
    std::set<std::string> connected;
    for (const auto& [key, connection] : m_watcher.connected())
        connected.insert(key);
    guarded(m_window, tr("The units could not be listed."), [&] {
        const QSignalBlocker quiet(screen.list());
        screen.list().showUnits(listUnits(m_desk), connected, m_chosen);
    });
    showChosen();
    screen.showLog(m_log.text(screen.wantsBytes()));
}

void UnitsController::showChosen() {
    const KnownUnit* unit = m_window.units().list().current();
    if (unit) m_chosen = unit->key;
    guarded(m_window, tr("The unit's history could not be read."), [&] {
        m_window.units().showDetails(unit ? unitHistory(m_desk, unit->key) : std::vector<UnitEvent>(),
                                     m_desk.may(Permission::CheckUnits));
    });
}

UnitSession UnitsController::reach(const link::Connection& connection) {
    if (m_fetcher.usesPort(connection.port)) refuse(tr("The unit is still sending its signals."));
    UnitSession unit(connection, m_log, inBackgroundOver(m_window));
    noteUnit(m_desk, unit);
    m_watcher.add(unit);
    return unit;
}

std::optional<UnitSession> UnitsController::askForUnit(QWidget& over) {
    QDialog dialog(&over);
    auto* picker = new ui::UnitPicker;
    UnitFinder finder(m_desk, *picker, m_log, m_fetcher);
    ui::layOutDialog(&dialog, tr("Connect a unit"), ui::column({picker}),
                     ui::row({ui::stretch, ui::button("cancel", tr("Cancel"), &dialog, [&] { dialog.reject(); })}));
    dialog.setMinimumWidth(36 * dialog.fontMetrics().height());
    connect(&finder, &UnitFinder::changed, &dialog, [&] {
        if (finder.unit()) dialog.accept();
    });
    finder.offerPorts();
    picker->setFocus();
    if (dialog.exec() != QDialog::Accepted) return std::nullopt;
    UnitSession unit = *finder.unit();
    keepRealUnitsOutOfTheDemo(m_desk, unit.status());
    unit.setRunner(inBackgroundOver(m_window));
    m_chosen = unit.key();
    m_watcher.add(unit);
    return unit;
}

void UnitsController::connectUnit() {
    if (const std::optional<UnitSession> unit = askForUnit(m_window))
        m_window.tell(wording::whatUnitLacks(unit->status()));
    refresh();
}

void UnitsController::update() {
    UpdateStart start{.image = m_demoImage, .connectAnother = [this](QWidget& over) {
                          std::optional<UnitSession> unit;
                          guarded(over, tr("That did not work."), [&] { unit = askForUnit(over); });
                          return unit;
                      }};
    for (const auto& each : std::map(m_watcher.connected()))
        guarded(m_window, tr("Unit %1 is left out.").arg(qs(each.first)),
                [&] { start.units.push_back(reach(each.second)); });
    for (const UnitSession& unit : updateInteractively(m_desk, m_window, start))
        m_watcher.add(unit);
    refresh();
}

void UnitsController::check(const std::string& key) {
    const auto known = m_watcher.connected().find(key);
    const std::optional<UnitSession> unit =
        known == m_watcher.connected().end() ? askForUnit(m_window) : reach(link::Connection(known->second));
    if (!unit) return;
    if (unit->key() != key)
        refuse(tr("Another unit answers on that port: %1.").arg(wording::unitTitle(unit->status())));
    checkInteractively(m_desk, m_window, *unit);
}

void UnitsController::retire(const std::string& key) {
    const KnownUnit unit = openUnit(m_desk, key);
    if (unit.retired || ui::ask(&m_window, tr("Retire this unit?"),
                                wording::unitName(unit).joined() + '\n' +
                                    tr("It keeps its history, and is no longer marked. Whoever fits it is warned."),
                                {tr("Retire it")}) == 0)
        retireUnit(m_desk, key, !unit.retired);
}

void UnitsController::saveLog() {
    const QString path = askWhereToSave(m_window, tr("Save the link log"), "link-log.txt", tr("Text (*.txt)"));
    if (!path.isEmpty())
        guarded(m_window, tr("The log was not saved."), [&] {
            refuseToOverwrite(path, m_desk.records().location());
            writeFile(path, m_log.text(m_window.units().wantsBytes()).toUtf8() + '\n');
        });
}

void UnitsController::offerNextStep(const UnitSession& unit) {
    const UnitStatus& status = unit.status();
    const std::optional<KnownUnit> known = findUnit(m_desk, unit.key());
    if (!known) return;
    const ui::Actions& actions = m_window.commands();
    const bool handles = m_desk.may(Permission::HandleUnits);
    const bool comesBack = holdsUndownloadedStudy(m_desk, status) && status.study->readings > 0;
    QAction* step = actions.device;
    QString detail = wording::nextStep(*known), text = tr("Show it");
    if (comesBack) detail = tr("It holds a study that is not stored yet.");
    if (comesBack && handles) {
        step = actions.download;
        text = tr("Take it back");
    } else if (handles && status.canPrepare && !known->out && wording::fittingWarning(*known).isEmpty()) {
        step = actions.prepare;
        detail = tr("It is ready for a patient.");
        text = tr("Fit it");
    }
    m_offered = unit.key();
    rememberPort(unit.connection());
    m_window.offerBar().offer(tr("Plugged in: %1.").arg(wording::unitTitle(status)) + ' ' + detail, text,
                              [this, step, connection = unit.connection(), key = unit.key()] {
                                  rememberPort(connection);
                                  m_chosen = key;
                                  step->trigger();
                              });
}

} // namespace mesor::app
