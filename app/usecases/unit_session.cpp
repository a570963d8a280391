#include "app/usecases/unit_session.h"

#include "devicelink/drivers/drivers.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QScopeGuard>

namespace mesor::app {
namespace {

struct Sessions {
    Q_DECLARE_TR_FUNCTIONS(Sessions)
};

} // namespace

void runInPlace(const QString&, const std::function<void(const Progress&)>& step) {
    step({});
}

UnitSession::UnitSession(link::Connection connection, link::LinkLog& log, Runner runner, Desk::Clock clock,
                         Opener opener)
    : m_connection(std::move(connection)), m_log(log), m_runner(std::move(runner)), m_clock(std::move(clock)),
      m_opener(std::move(opener)),
      m_identity(link::portAt(m_connection.port, link::portsBeside(m_connection.port)).identity()) {
    refresh();
}

void UnitSession::withUnit(const Progress& progress, const std::function<void(link::CuffUnit&)>& step) {
    if (!QFileInfo::exists(m_connection.port))
        for (const link::PortInfo& port : link::portsBeside(m_connection.port))
            if (port.identity() == m_identity) m_connection.port = port.pathToOffer();
    const std::unique_ptr<link::CuffUnit> unit = m_opener(m_connection, m_log, progress);
    const auto follow = qScopeGuard([&] {
        if (!unit->port().isEmpty()) m_connection.port = unit->port();
    });
    step(*unit);
}

void UnitSession::refresh() {
    m_runner(Sessions::tr("Looking for the unit…"), [this](const Progress& progress) {
        withUnit(progress, [this](link::CuffUnit& unit) { m_status = unit.identify(); });
        if (link::entryOf(m_connection.driver).untried) m_status.driverUntried = true;
        m_drift = m_status.clock ? std::optional(*m_status.clock - m_clock()) : std::nullopt;
    });
}

void UnitSession::talk(const QString& label, const std::function<void(link::CuffUnit&)>& step) {
    m_runner(label, [&](const Progress& progress) {
        withUnit(progress, [&](link::CuffUnit& unit) {
            if (!m_status.serial.empty() && unit.identify().serial != m_status.serial)
                refuse(Sessions::tr(
                    "Another unit has been plugged in meanwhile. Nothing was changed on it. Connect again."));
            step(unit);
        });
    });
}

} // namespace mesor::app
