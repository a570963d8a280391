#pragma once

#include "ui/window/actions.h"

#include <QObject>

#include <functional>

namespace mesor::ui {

/// Opens the manual when F1 is pressed anywhere in the window or its dialogs. In a dialog it opens at the task that led
/// there, and otherwise at the screen.
class Help : public QObject {
public:
    Help(QWidget& window, const Actions& actions, std::function<QString()> topicOfScreen);

    /// For a task that no action starts.
    void beginTask(const QAction* likeThisAction) { m_task = likeThisAction->data().toString(); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void open();

    QWidget& m_window;
    std::function<QString()> m_topicOfScreen;
    QString m_task;
};

} // namespace mesor::ui
