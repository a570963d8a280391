#include "app/window/units/unit_finder.h"

#include "app/usecases/known_units.h"
#include "app/window/common/background.h"
#include "app/window/units/signal_fetcher.h"
#include "devicelink/drivers/drivers.h"
#include "ui/widgets/unit_picker.h"

#include <QFileInfo>
#include <QSettings>

namespace mesor::app {
namespace {

std::vector<ui::UnitPicker::Driver> driversToOffer() {
    std::vector<ui::UnitPicker::Driver> offered;
    for (const link::DriverEntry& entry : link::drivers())
        offered.push_back({entry.id, entry.name()});
    return offered;
}

QString lastDriverId(const QSettings& settings) {
    // Mesor 0.1 had two drivers, and remembered the choice as a flag, not as an id.
    return settings.value("unit/driver", settings.value("unit/tm2430").toBool() ? "tm2430" : "").toString();
}

} // namespace

UnitFinder::UnitFinder(Desk& desk, ui::UnitPicker& picker, link::LinkLog& log, const SignalFetcher& fetcher)
    : m_desk(desk), m_picker(picker), m_log(log), m_fetcher(fetcher) {
    connect(&picker, &ui::UnitPicker::connectRequested, this, &UnitFinder::connectNow);
    connect(&picker, &ui::UnitPicker::choiceChanged, this, [this] { forget({}); });
}

void UnitFinder::listPorts(const QString& chosen) {
    std::vector<ui::UnitPicker::Port> ports;
    for (const link::PortInfo& port : link::listPorts())
        ports.push_back({port.pathToOffer(), (port.path + ' ' + port.description).trimmed()});
    m_picker.setPorts(ports, chosen);
}

void UnitFinder::offerPorts() {
    const QSettings settings;
    listPorts(settings.value("unit/port").toString());
    m_picker.setDrivers(driversToOffer(), lastDriverId(settings));
}

void UnitFinder::start(const QString& demoPort) {
    m_demo = !demoPort.isEmpty();
    offerPorts();
    if (m_demo) {
        listPorts(demoPort);
        m_picker.setDrivers(driversToOffer(), {});
    }
    forget({});
    if (QFileInfo::exists(m_picker.port())) connectNow();
}

void UnitFinder::forget(const QString& why) {
    m_unit.reset();
    m_picker.showNoUnit(why);
    emit changed();
}

void UnitFinder::connectNow() {
    listPorts(m_picker.port());
    if (m_picker.port().isEmpty()) {
        forget(tr("Choose a port from the list, or type its path."));
        return;
    }
    if (m_fetcher.usesPort(m_picker.port())) {
        forget(tr(
            "The unit on this port is still sending its signals. Use another port, or pause that unit under Take back."));
        return;
    }
    try {
        m_unit.emplace(link::Connection{m_picker.port(), link::driverWithId(m_picker.driverId()).driver}, m_log,
                       inBackgroundOver(*m_picker.window()));
    } catch (const Refusal& refusal) {
        forget(refusal.what());
        return;
    }
    if (!m_demo) rememberPort(m_unit->connection());
    noteUnit(m_desk, *m_unit);
    m_picker.showUnit(m_unit->status(), m_unit->clockDrift());
    emit changed();
}

void UnitFinder::refresh() {
    m_unit->refresh();
    m_picker.showUnit(m_unit->status(), m_unit->clockDrift());
}

void rememberPort(const link::Connection& connection) {
    // A pseudo-terminal's number may belong to anything by the next time, so it is not remembered.
    if (connection.port.startsWith("/dev/pts/")) return;
    QSettings().setValue("unit/port", connection.port);
    QSettings().setValue("unit/driver", link::entryOf(connection.driver).id);
}

Runner inBackgroundOver(QWidget& window) {
    return [&window](const QString& label, const std::function<void(const Progress&)>& step) {
        inBackground(window, label, step);
    };
}

} // namespace mesor::app
