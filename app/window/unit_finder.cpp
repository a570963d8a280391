#include "app/window/unit_finder.h"

#include "app/window/background.h"
#include "ui/widgets/unit_picker.h"

#include <QFileInfo>
#include <QSettings>

namespace mesor::app {

UnitFinder::UnitFinder(ui::UnitPicker& picker, link::LinkLog& log) : m_picker(picker), m_log(log) {
    connect(&picker, &ui::UnitPicker::connectRequested, this, &UnitFinder::connectNow);
    connect(&picker, &ui::UnitPicker::choiceChanged, this, [this] { forget({}); });
}

void UnitFinder::listPorts(const QString& chosen, bool tm2430) {
    std::vector<ui::UnitPicker::Port> ports;
    for (const link::PortInfo& port : link::listPorts())
        ports.push_back({port.path, port.description});
    m_picker.setPorts(ports, chosen, tm2430);
}

void UnitFinder::start(const QString& demoPort) {
    m_demo = !demoPort.isEmpty();
    const QSettings settings;
    listPorts(m_demo ? demoPort : settings.value("unit/port").toString(),
              !m_demo && settings.value("unit/tm2430").toBool());
    forget({});
    if (QFileInfo::exists(m_picker.port())) connectNow();
}

void UnitFinder::forget(const QString& why) {
    m_unit.reset();
    m_picker.showNoUnit(why);
    emit changed();
}

void UnitFinder::connectNow() {
    listPorts(m_picker.port(), m_picker.tm2430());
    if (m_picker.port().isEmpty()) return forget(tr("Choose a port from the list, or type its path."));
    try {
        m_unit.emplace(link::Connection{m_picker.port(), m_picker.tm2430() ? link::Driver::Tm2430 : link::Driver::Smp},
                       m_log, inBackgroundOver(*m_picker.window()));
    } catch (const Refusal& refusal) {
        return forget(refusal.what());
    }
    // A pseudo-terminal's number may belong to anything by the next time, so it is not remembered.
    if (!m_demo && !m_picker.port().startsWith("/dev/pts/")) {
        QSettings().setValue("unit/port", m_picker.port());
        QSettings().setValue("unit/tm2430", m_picker.tm2430());
    }
    m_picker.showUnit(m_unit->status(), m_unit->clockDrift());
    emit changed();
}

Runner inBackgroundOver(QWidget& window) {
    return [&window](const QString& label, const std::function<void(const Progress&)>& step) {
        inBackground(window, label, step);
    };
}

} // namespace mesor::app
