#include "ui/widgets/card.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QKeyEvent>
#include <QPainter>
#include <QPainterPath>
#include <QScrollArea>

namespace mesor::ui {
namespace {

constexpr int cornerRadius = 6, accentWidth = 4;

} // namespace

Card::Card(QLayout* content) {
    content->setContentsMargins(accentWidth + 10, 8, 6, 6);
    setLayout(content);
}

void Card::setAccent(std::optional<Ink> ink) {
    m_accent = ink;
    update();
}

void Card::paintEvent(QPaintEvent*) {
    const bool dark = isDark(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QPainterPath outline;
    outline.addRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), cornerRadius, cornerRadius);
    painter.fillPath(outline, palette().base());
    painter.strokePath(outline, colorOf(Ink::Grid, dark));
    if (!m_accent) return;
    painter.setClipRect(0, 0, accentWidth, height());
    painter.fillPath(outline, colorOf(*m_accent, dark));
}

Chip::Chip(QString text, Ink ink, bool solid) : m_text(std::move(text)), m_ink(ink), m_solid(solid) {
    QFont bold = font();
    bold.setBold(true);
    setFont(bold);
    setAccessibleName(m_text);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
}

QSize Chip::sizeHint() const {
    return {fontMetrics().horizontalAdvance(m_text) + fontMetrics().height() + 2, fontMetrics().height() + 4};
}

void Chip::paintEvent(QPaintEvent*) {
    const bool dark = isDark(palette());
    QColor fill = colorOf(m_ink, dark);
    if (!m_solid) fill.setAlphaF(0.13F);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(fill);
    painter.drawRoundedRect(rect(), height() / 2.0, height() / 2.0);
    painter.setPen(colorOf(m_solid ? Ink::Paper : m_ink, dark));
    painter.drawText(rect(), Qt::AlignCenter, m_text);
}

LinkButton::LinkButton(const QString& text) {
    setText(text);
    setCursor(Qt::PointingHandCursor);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_Hover);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
}

QSize LinkButton::sizeHint() const {
    return fontMetrics().size(Qt::TextSingleLine, text()) + QSize(2, 4);
}

void LinkButton::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    QFont shown = font();
    shown.setUnderline(hasFocus() || underMouse());
    painter.setFont(shown);
    painter.setPen(colorOf(isEnabled() ? Ink::Diastolic : Ink::Muted, isDark(palette())));
    painter.drawText(rect(), Qt::AlignLeft | Qt::AlignVCenter, text());
}

void LinkButton::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        click();
    else
        QAbstractButton::keyPressEvent(event);
}

PlainLabel* sectionTitle(const QString& text) {
    auto* title = new PlainLabel(text.toUpper(), Ink::Muted);
    title->setContentsMargins(0, 6, 0, 0);
    return title->bold(0.85);
}

QWidget* scrollingOnPaper(QWidget* content) {
    auto* area = static_cast<QScrollArea*>(scrolling(content));
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->viewport()->setBackgroundRole(QPalette::Base);
    content->setBackgroundRole(QPalette::Base);
    return area;
}

} // namespace mesor::ui
