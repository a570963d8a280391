#include "app/window/clinic/session_controller.h"

#include "app/usecases/clinic.h"
#include "app/window/clinic/account_flows.h"
#include "app/window/common/background.h"
#include "core/wording/clinic_labels.h"
#include "ui/screens/sign_in_screen.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QDialog>

namespace mesor::app {

SessionController::SessionController(Desk& desk, ui::MainWindow& window)
    : m_desk(desk), m_window(window), m_lastInput(desk.now()) {
    QApplication::instance()->installEventFilter(this);
    connect(&window.signIn(), &ui::SignInScreen::signInRequested, this, &SessionController::signIn);
    connect(window.commands().lock, &QAction::triggered, this, [this] { lock({}); });
    connect(&m_timer, &QTimer::timeout, this, &SessionController::lockIfIdle);
    m_timer.start(std::chrono::seconds(5));
}

bool SessionController::eventFilter(QObject*, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::KeyPress || type == QEvent::MouseButtonPress || type == QEvent::MouseMove ||
        type == QEvent::Wheel)
        m_lastInput = m_desk.now();
    return false;
}

bool SessionController::admit() {
    const std::optional<Account> user = m_desk.user();
    m_window.setUser(user ? qs(user->fullName) + " · " + wording::rolesOf(*user) : QString());
    if (user || !m_desk.hasAccounts()) return true;
    lock({});
    return false;
}

void SessionController::lockIfIdle() {
    if (!m_desk.isSignedIn() || (!m_lockIsDue && m_desk.now() - m_lastInput < oneMinute)) return;
    int minutes = 1;
    try {
        minutes = idleMinutes(m_desk);
    } catch (const Refusal&) {
        // The clinic's idle time cannot be read, so one minute is used. Locking early is better than never locking.
    }
    if (!m_lockIsDue && m_desk.now() - m_lastInput < minutes * oneMinute) return;
    const QString note = tr("Locked after %1 min without input.").arg(minutes);
    // Work in hand, such as an update, ends under the name of whoever began it. Only the screen is hidden meanwhile.
    m_lockIsDue = m_lockIsDue || isWaitingForWork();
    if (isWaitingForWork()) {
        cover(note);
    } else if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
        dialog->reject();
    } else {
        lock(note);
    }
}

void SessionController::cover(const QString& note) {
    if (m_window.currentScreen() != &m_window.signIn()) {
        emit aboutToLock();
        m_screenBefore = m_window.currentScreen();
        m_userBeforeLock = m_desk.isSignedIn() ? m_desk.actor() : QString();
    }
    m_window.tell({});
    m_window.showScreen(m_window.signIn());
    m_window.signIn().reset(m_userBeforeLock, note);
}

void SessionController::lock(const QString& note) {
    cover(note);
    m_lockIsDue = false;
    m_desk.signOut();
    m_window.setUser({});
    emit m_window.screenChanged();
}

void SessionController::signIn(const QString& name, const QString& password) {
    try {
        m_lockIsDue = false;
        if (m_desk.hasAccounts()) signInAt(m_desk, m_window, name, password);
        admit();
        const bool samePerson = m_desk.actor() == m_userBeforeLock;
        m_lastInput = m_desk.now();
        if (samePerson) m_window.showScreen(*m_screenBefore);
        emit signedIn(samePerson);
    } catch (const Refusal& refusal) {
        m_window.signIn().showProblem(refusal.what());
    }
}

} // namespace mesor::app
