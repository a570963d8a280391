#pragma once

#include "app/usecases/unit_session.h"

#include <QObject>
#include <QTimer>

#include <future>
#include <map>

namespace mesor::app {

/// Fetches the signals of units whose readings are stored, each on a thread of its own, while the window is free for
/// other work or is locked.
class SignalFetcher : public QObject {
    Q_OBJECT
public:
    struct Job {
        std::string serial;
        link::Connection connection;
        bool running = true;
        bool stored = false;
        double share = 0;
        QString problem;
    };

    SignalFetcher(Desk& desk, link::LinkLog& log);
    ~SignalFetcher() override;

    void start(db::Id study, const std::string& serial, const link::Connection& connection);
    /// Goes on with each unit that the records await, on the port where this desk last had it.
    void resume();
    /// Each of these waits for the threads. What has arrived is kept for the next time.
    void pause(db::Id study);
    void forget(db::Id study);
    void forgetUnit(const std::string& serial);
    void forgetAll();

    void setLocked(bool locked) { m_mayAnnounce = !locked; }

    /// By study.
    [[nodiscard]] const std::map<db::Id, Job>& jobs() const { return m_jobs; }
    [[nodiscard]] bool usesPort(const QString& port) const;

signals:
    void changed();
    /// Sent only while no dialog is open and the window is not locked, since the study is then read again.
    void ended(mesor::db::Id study);

private:
    struct Thread {
        std::atomic<double> share = 0;
        std::atomic_bool cancelled = false;
        std::future<void> result;
    };

    void poll();
    void collect(db::Id study);

    Desk& m_desk;
    link::LinkLog& m_log;
    std::map<db::Id, Job> m_jobs;
    std::map<db::Id, Thread> m_threads;
    std::vector<db::Id> m_toAnnounce;
    bool m_mayAnnounce = true;
    QTimer m_timer;
};

} // namespace mesor::app
