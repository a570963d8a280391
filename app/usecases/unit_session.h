#pragma once

#include "app/usecases/desk.h"
#include "devicelink/cuff_unit.h"

namespace mesor::app {

/// Runs one slow step under a label. The window does it on another thread; the command line does it in place.
using Runner = std::function<void(const QString& label, const std::function<void(const Progress&)>& step)>;
void runInPlace(const QString& label, const std::function<void(const Progress&)>& step);

/// A unit that has been found on a port. The port is open only during a step. If the unit comes back under another port
/// name, the session follows it.
class UnitSession {
public:
    using Opener =
        std::function<std::unique_ptr<link::CuffUnit>(const link::Connection&, link::LinkLog&, const Progress&)>;

    /// Asks the unit who it is.
    UnitSession(link::Connection connection, link::LinkLog& log, Runner runner = runInPlace,
                Desk::Clock clock = Desk::systemTime, Opener opener = link::connectTo);

    [[nodiscard]] const link::Connection& connection() const { return m_connection; }
    [[nodiscard]] const QString& portIdentity() const { return m_identity; }
    /// What the records know the unit by: its serial number, or else its port.
    [[nodiscard]] std::string key() const { return m_status.serial.empty() ? keyOfPort() : m_status.serial; }
    [[nodiscard]] std::string keyOfPort() const { return "port:" + m_identity.toStdString(); }
    [[nodiscard]] const UnitStatus& status() const { return m_status; }
    /// How far the unit's clock was ahead when it was last asked.
    [[nodiscard]] std::optional<Seconds> clockDrift() const { return m_drift; }
    [[nodiscard]] const Desk::Clock& clock() const { return m_clock; }
    void setRunner(Runner runner) { m_runner = std::move(runner); }
    void refresh();

    /// Opens the port and runs one step with the unit. Refuses if another unit has been plugged in meanwhile.
    void talk(const QString& label, const std::function<void(link::CuffUnit&)>& step);
    /// Runs a slow step that needs no unit, without opening the port.
    void work(const QString& label, const std::function<void(const Progress&)>& step) const { m_runner(label, step); }

private:
    void withUnit(const Progress& progress, const std::function<void(link::CuffUnit&)>& step);

    link::Connection m_connection;
    std::reference_wrapper<link::LinkLog> m_log;
    Runner m_runner;
    Desk::Clock m_clock;
    Opener m_opener;
    QString m_identity;
    UnitStatus m_status;
    std::optional<Seconds> m_drift;
};

} // namespace mesor::app
