#include "ui/widgets/stray_clicks.h"

#include <QAbstractButton>
#include <QApplication>
#include <QMouseEvent>
#include <QPointer>

namespace mesor::ui {
namespace {

class StrayClickFilter : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (!watched->isWidgetType() ||
            (event->type() != QEvent::MouseButtonPress && event->type() != QEvent::MouseButtonDblClick))
            return false;
        const auto& press = *static_cast<QMouseEvent*>(event);
        // A press that a widget passes on to its parent comes by again.
        if (press.timestamp() == m_time) return false;
        const bool second = press.timestamp() - m_time < static_cast<quint64>(QApplication::doubleClickInterval()) &&
                            (press.globalPosition() - m_place).manhattanLength() <= QApplication::startDragDistance();
        if (second && watched != m_pressed && qobject_cast<QAbstractButton*>(watched)) return true;
        m_time = press.timestamp();
        m_place = press.globalPosition();
        m_pressed = watched;
        return false;
    }

private:
    quint64 m_time = 0;
    QPointF m_place;
    QPointer<QObject> m_pressed;
};

} // namespace

void ignoreStrayClicks() {
    static const QPointer<QObject> filter = new StrayClickFilter(QApplication::instance());
    QApplication::instance()->installEventFilter(filter);
}

} // namespace mesor::ui
