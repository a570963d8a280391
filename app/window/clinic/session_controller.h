#pragma once

// The folder app/window/clinic holds the window's side of running a clinic. SessionController signs people in and locks
// the window. MaintenanceController makes the daily backup and answers the menu commands that concern the records as a
// whole. account_flows.h has the dialogs for accounts, audit_flow.h the audit trail, and band_flows.h those for the
// library of normal bands.

#include "app/usecases/desk.h"

#include <QTimer>

namespace mesor::ui {
class MainWindow;
}

namespace mesor::app {

/// Signing in, and locking the window when it is left alone.
class SessionController : public QObject {
    Q_OBJECT
public:
    SessionController(Desk& desk, ui::MainWindow& window);

    /// Shows who is signed in, or locks if the records need someone to be. Returns whether work can go on.
    bool admit();
    /// Locks if there has been no input for the clinic's idle time, by the desk's clock.
    void lockIfIdle();

signals:
    /// The window is about to lock. This is the last moment to store what was typed under the name of the person who
    /// typed it.
    void aboutToLock();
    /// Someone has signed in. If it is the same person as before the lock, their screen has been put back.
    void signedIn(bool samePerson);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void cover(const QString& note);
    void lock(const QString& note);
    void signIn(const QString& name, const QString& password);

    Desk& m_desk;
    ui::MainWindow& m_window;
    QTimer m_timer;
    Instant m_lastInput;
    /// The window has been covered, and locks as soon as the work in hand has ended.
    bool m_lockIsDue = false;
    QString m_userBeforeLock;
    QWidget* m_screenBefore = nullptr;
};

} // namespace mesor::app
