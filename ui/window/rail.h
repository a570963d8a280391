#pragma once

#include "ui/window/actions.h"

#include <QWidget>

namespace mesor::ui {

class PlainLabel;

/// The dark strip down the window's left, which leads to its four parts. A part that the user may not open is left out.
class Rail : public QWidget {
    Q_OBJECT
public:
    explicit Rail(const Actions& actions);

    /// Marks the part that this action opens.
    void setCurrent(const QAction* action);
    /// Says who is signed in, under the lock. Empty for nobody.
    void setUser(const QString& user);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    class Button;
    void popUp(QMenu* menu);

    std::vector<std::pair<const QAction*, Button*>> m_parts;
    Button* m_menu;
    PlainLabel* m_user;
};

} // namespace mesor::ui
