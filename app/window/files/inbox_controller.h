#pragma once

#include "app/usecases/watched_folder.h"

#include <QObject>
#include <QTimer>

#include <atomic>
#include <future>

namespace mesor::ui {
class MainWindow;
}

namespace mesor::app {

/// Watches the inbox folder on another thread, and answers the worklist's card of waiting files.
class InboxController : public QObject {
    Q_OBJECT

public:
    InboxController(Desk& desk, ui::MainWindow& window);
    ~InboxController() override;

    /// Waits for a look that is under way, and starts afresh at the next. Call it before the records are replaced.
    void stop();

signals:
    /// The worklist is out of date.
    void changed();
    void filed(const std::vector<mesor::app::Imported>& imported);

private:
    void tick();
    void collect();
    void chooseFolder();
    void dismiss(const std::vector<WaitingFile>& files);

    Desk& m_desk;
    ui::MainWindow& m_window;
    std::optional<WatchedFolder> m_folder;
    std::vector<Arrival> m_arrivals; ///< The thread's, while it runs.
    std::atomic_bool m_cancelled = false;
    std::future<void> m_look;
    QString m_problem;
    QTimer m_timer;
};

} // namespace mesor::app
