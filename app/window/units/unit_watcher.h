#pragma once

#include "app/usecases/unit_session.h"

#include <QObject>
#include <QTimer>

#include <future>
#include <map>

namespace mesor::app {

class SignalFetcher;

/// Knows which units are connected to this desk. When a port appears on which the records have met a unit, it asks who
/// is there. It sends nothing to any other port.
class UnitWatcher : public QObject {
    Q_OBJECT
public:
    UnitWatcher(Desk& desk, link::LinkLog& log, const SignalFetcher& fetcher);

    /// By the units' keys.
    [[nodiscard]] const std::map<std::string, link::Connection>& connected() const { return m_connected; }
    void add(const UnitSession& unit);
    /// Call it before the records are replaced.
    void forgetAll();
    void setLocked(bool locked) { m_locked = locked; }

signals:
    void changed();
    void pluggedIn(const mesor::app::UnitSession& unit);

private:
    void look();
    void collect();
    void askNextPort();

    Desk& m_desk;
    link::LinkLog& m_log;
    const SignalFetcher& m_fetcher;
    std::map<std::string, link::Connection> m_connected;
    /// How often each port that is there may still be asked. A unit needs a moment to start.
    std::map<QString, int> m_triesLeft;
    std::future<UnitSession> m_answer;
    bool m_locked = false;
    QTimer m_timer;
};

} // namespace mesor::app
