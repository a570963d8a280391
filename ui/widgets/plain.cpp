#include "ui/widgets/plain.h"

#include <QEvent>
#include <QPainter>

namespace mesor::ui {

PlainLabel::PlainLabel(const QString& text, Ink ink) : m_ink(ink) {
    setTextFormat(Qt::PlainText);
    setText(text);
    setInk(ink);
}

PlainLabel* PlainLabel::in(Type type) {
    setFont(fontOf(type));
    return this;
}

PlainLabel* PlainLabel::eliding() {
    m_elides = true;
    return this;
}

QSize PlainLabel::minimumSizeHint() const {
    const QSize usual = QLabel::minimumSizeHint();
    // One very long word must not widen the window.
    return m_elides || wordWrap() ? QSize(std::min(usual.width(), 3 * fontMetrics().height()), usual.height()) : usual;
}

void PlainLabel::paintEvent(QPaintEvent* event) {
    if (!m_elides) {
        QLabel::paintEvent(event);
        return;
    }
    QPainter painter(this);
    painter.setLayoutDirection(Qt::LeftToRight);
    painter.drawText(contentsRect(), alignment().toInt(),
                     fontMetrics().elidedText(text().simplified(), Qt::ElideRight, contentsRect().width() + 1));
}

PlainLabel* PlainLabel::wrapping() {
    setWordWrap(true);
    return this;
}

void PlainLabel::setInk(Ink ink) {
    m_ink = ink;
    QPalette colors;
    // Both roles are set, because a label on the paper background takes its colour from Text and not from WindowText.
    if (ink != Ink::Text)
        for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text})
            colors.setColor(role, colorOf(ink));
    if (colors != palette()) setPalette(colors);
}

void PlainLabel::announce(const QString& text) {
    setText(text);
    setHidden(text.isEmpty());
}

bool PlainLabel::event(QEvent* event) {
    if (event->type() == QEvent::PaletteChange && m_ink != Ink::Text &&
        palette().color(QPalette::WindowText) != colorOf(m_ink))
        setInk(m_ink);
    if (event->type() == QEvent::ToolTip && m_elides)
        setToolTip(sizeHint().width() > width() ? plainTip(text()) : QString());
    return QLabel::event(event);
}

QString plainTip(const QString& text) {
    if (text.isEmpty()) return {};
    return QString("<p style='white-space:%1'>").arg(text.size() > 200 ? "pre-wrap" : "pre") + text.toHtmlEscaped() +
           "</p>";
}

} // namespace mesor::ui
