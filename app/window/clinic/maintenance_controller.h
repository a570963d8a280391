#pragma once

#include "app/usecases/desk.h"

#include <QTimer>

#include <future>

namespace mesor::ui {
class MainWindow;
}

namespace mesor::app {

/// Backups, checks, where the records are, and handing over or erasing a patient.
class MaintenanceController : public QObject {
    Q_OBJECT
public:
    MaintenanceController(Desk& desk, ui::MainWindow& window);

    /// Call this before the program ends, so that a day on which it ran only briefly still gets its backup.
    void finishDailyBackup();

signals:
    /// The records are about to change, so the window should close whatever it shows of them.
    void aboutToChange();
    /// The desk has other records open, or a patient is gone.
    void changed();

private:
    void startDailyBackup();
    void reportDailyBackup();
    void backUp();
    void restore();
    void check();
    void chooseLocation();
    void handOver();
    void erase();

    Desk& m_desk;
    ui::MainWindow& m_window;
    QTimer m_daily;
    std::future<void> m_backup;
};

/// Runs an attempt to reach a server, asking for its password for as long as one is wanted. Throws Cancelled.
void withServerPassword(QWidget* parent, const std::function<void(const QString& password)>& attempt);

} // namespace mesor::app
