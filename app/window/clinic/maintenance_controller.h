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

    /// Before the program ends, for a day on which it ran only briefly.
    void finishDailyBackup();

signals:
    /// The desk should let go of whatever it shows: the records are about to change under it.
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
