#include "ui/window/toast.h"

#include "ui/widgets/control_painting.h"
#include "ui/widgets/theme.h"

#include <QAccessible>
#include <QEvent>
#include <QPainter>

namespace mesor::ui {

Toast::Toast(QWidget* parent) : QLabel(parent) {
    setObjectName("toast");
    setTextFormat(Qt::PlainText);
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setContentsMargins(padding, gap, padding, gap);
    hide();
    parent->installEventFilter(this);
    m_timer.setSingleShot(true);
    m_timer.callOnTimeout(this, &QWidget::hide);
}

void Toast::tell(const QString& message) {
    setText(message);
    setHidden(message.isEmpty());
    place();
    raise();
    m_timer.start(std::chrono::seconds(8));
    QAccessibleEvent alert(this, QAccessible::Alert);
    if (!message.isEmpty()) QAccessible::updateAccessibility(&alert);
}

void Toast::place() {
    const QRect room = parentWidget()->rect();
    const QSize size = fontMetrics()
                           .boundingRect(QRect(0, 0, room.width() * 3 / 4, 0), Qt::TextWordWrap, text())
                           .size()
                           .grownBy(contentsMargins()) +
                       QSize(2, 0);
    setGeometry({QPoint(room.center().x() - size.width() / 2, room.bottom() - size.height() - 2 * gap), size});
}

void Toast::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    paintBox(painter, rect(), cardRadius, colorOf(Ink::Text), Qt::transparent);
    painter.setPen(colorOf(Ink::Paper));
    painter.drawText(contentsRect(), Qt::TextWordWrap, text());
}

bool Toast::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::Resize) place();
    return false;
}

} // namespace mesor::ui
