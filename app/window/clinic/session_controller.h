#pragma once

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
    /// The last moment to store what was typed, as the person who typed it.
    void aboutToLock();
    /// If it is the same person as before the lock, their screen is back.
    void signedIn(bool samePerson);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void lock(const QString& note);
    void signIn(const QString& name, const QString& password);

    Desk& m_desk;
    ui::MainWindow& m_window;
    QTimer m_timer;
    Instant m_lastInput;
    QString m_lockedOut;
    QWidget* m_screenBefore = nullptr;
};

} // namespace mesor::app
