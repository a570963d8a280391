#pragma once

#include "app/usecases/desk.h"
#include "devicelink/cuff_unit.h"

namespace mesor::app {

/// Runs one slow step under a label. The window does it on another thread; the command line does it in place.
using Runner = std::function<void(const QString& label, const std::function<void(const Progress&)>& step)>;
void runInPlace(const QString& label, const std::function<void(const Progress&)>& step);

/// A unit that has been found on a port. The port is open only during a step.
class UnitSession {
public:
    /// Asks the unit who it is.
    UnitSession(link::Connection connection, link::LinkLog& log, Runner runner = runInPlace,
                Desk::Clock clock = Desk::systemTime);

    [[nodiscard]] const link::Connection& connection() const { return m_connection; }
    [[nodiscard]] const UnitStatus& status() const { return m_status; }
    /// How far the unit's clock was ahead when it was last asked.
    [[nodiscard]] std::optional<Seconds> clockDrift() const { return m_drift; }
    [[nodiscard]] const Desk::Clock& clock() const { return m_clock; }
    void refresh();

    /// Opens the port and runs one step with the unit. Refuses if another unit has been plugged in meanwhile.
    void talk(const QString& label, const std::function<void(link::CuffUnit&)>& step);
    /// Runs a slow step that needs no unit, without opening the port.
    void work(const QString& label, const std::function<void(const Progress&)>& step) const { m_runner(label, step); }

private:
    link::Connection m_connection;
    link::LinkLog& m_log;
    Runner m_runner;
    Desk::Clock m_clock;
    UnitStatus m_status;
    std::optional<Seconds> m_drift;
};

} // namespace mesor::app
