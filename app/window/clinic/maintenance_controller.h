#pragma once

#include "app/usecases/backups.h"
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

    /// Call this before the program ends, so that today's backup holds all of today's work.
    void finishDailyBackup();

signals:
    /// The records are about to change, so the window should close whatever it shows of them.
    void aboutToChange();
    /// The desk has other records open, or a patient is gone.
    void changed();

private:
    void startDailyBackup(DailyBackup when);
    void showBackupAge();
    void chooseSecondFolder();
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

/// Says what restoring the backup would do, and does it if the user agrees. `signIn` is as for Restore, and runs on
/// another thread unless it `asks` the user. Returns whether the records were replaced.
bool restoreInteractively(QWidget& window, const QString& location, const QString& backup,
                          const std::function<void(Desk&)>& signIn, bool asks);
/// Runs an attempt to reach a server, asking for its password for as long as one is wanted. Throws Cancelled.
void withServerPassword(QWidget* parent, const std::function<void(const QString& password)>& attempt);

} // namespace mesor::app
