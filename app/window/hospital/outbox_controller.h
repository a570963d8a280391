#pragma once

// The folder app/window/hospital holds the window's part in the exchange with a hospital. OutboxController sends signed
// reports in the background, and hospital_flows.h has the dialogs about the destination, the outbox and orders.

#include "app/usecases/desk.h"
#include "core/clinic/delivery.h"

#include <QObject>
#include <QTimer>

#include <atomic>
#include <future>

namespace mesor::ui {
class MainWindow;
}

namespace mesor::app {

/// Works the outbox on another thread for as long as the window is open, also while it is locked.
class OutboxController : public QObject {
    Q_OBJECT

public:
    OutboxController(Desk& desk, ui::MainWindow& window);
    ~OutboxController() override;

    void sendWhatIsDue();
    /// Gives a sending that is under way a moment to end, and then breaks it off. Call it before the records are
    /// replaced.
    void stop();

signals:
    /// The worklist is out of date.
    void changed();

private:
    void tick();
    void collect();

    Desk& m_desk;
    ui::MainWindow& m_window;
    std::future<std::vector<Delivery>> m_sending;
    std::atomic_bool m_cancelled = false;
    /// After stop(), a dialog may still be about to replace the records.
    bool m_stopped = false;
    bool m_changed = false;
    int m_refused = 0;
    QTimer m_timer;
};

} // namespace mesor::app
