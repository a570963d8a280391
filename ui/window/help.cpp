#include "ui/window/help.h"

#include "ui/window/manual_viewer.h"

#include <QApplication>
#include <QKeyEvent>

namespace mesor::ui {

Help::Help(QWidget& window, const Actions& actions, std::function<QString()> topicOfScreen)
    : m_window(window), m_topicOfScreen(std::move(topicOfScreen)) {
    // These are connected before any controller, so they run before the action's dialog opens.
    for (const QAction* action : window.actions())
        if (action != actions.manual) connect(action, &QAction::triggered, this, [this, action] { beginTask(action); });
    connect(actions.manual, &QAction::triggered, this, &Help::open);
    QApplication::instance()->installEventFilter(this);
}

bool Help::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if ((type != QEvent::KeyPress && type != QEvent::MouseButtonPress) || !watched->isWidgetType()) return false;
    if (!QApplication::activeModalWidget()) {
        m_task.clear();
        return false;
    }
    // The window's shortcuts do not reach into a dialog.
    if (type != QEvent::KeyPress || static_cast<QKeyEvent*>(event)->key() != Qt::Key_F1) return false;
    open();
    return true;
}

void Help::open() {
    // A dialog blocks every window but its own children.
    QWidget* dialog = QApplication::activeModalWidget();
    QWidget* owner = dialog ? dialog : &m_window;
    auto* viewer = owner->findChild<ManualViewer*>({}, Qt::FindDirectChildrenOnly);
    if (!viewer) viewer = new ManualViewer(owner);
    viewer->show();
    viewer->showTopic(dialog && !m_task.isEmpty() ? m_task : m_topicOfScreen());
    viewer->raise();
    viewer->activateWindow();
}

} // namespace mesor::ui
