#include "app/usecases/unit_session.h"

#include "devicelink/drivers/drivers.h"

#include <QCoreApplication>

namespace mesor::app {
namespace {

struct Sessions {
    Q_DECLARE_TR_FUNCTIONS(Sessions)
};

} // namespace

void runInPlace(const QString&, const std::function<void(const Progress&)>& step) {
    step({});
}

UnitSession::UnitSession(link::Connection connection, link::LinkLog& log, Runner runner, Desk::Clock clock)
    : m_connection(std::move(connection)), m_log(log), m_runner(std::move(runner)), m_clock(std::move(clock)) {
    refresh();
}

void UnitSession::refresh() {
    m_runner(Sessions::tr("Looking for the unit…"), [this](const Progress& progress) {
        m_status = link::connectTo(m_connection, m_log, progress)->identify();
        if (link::entryOf(m_connection.driver).untried) m_status.driverUntried = true;
        m_drift = m_status.clock ? std::optional(*m_status.clock - m_clock()) : std::nullopt;
    });
}

void UnitSession::talk(const QString& label, const std::function<void(link::CuffUnit&)>& step) {
    m_runner(label, [&](const Progress& progress) {
        const std::unique_ptr<link::CuffUnit> unit = link::connectTo(m_connection, m_log, progress);
        if (!m_status.serial.empty() && unit->identify().serial != m_status.serial)
            refuse(
                Sessions::tr("Another unit has been plugged in meanwhile. Nothing was changed on it. Connect again."));
        step(*unit);
    });
}

} // namespace mesor::app
