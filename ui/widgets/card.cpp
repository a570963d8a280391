#include "ui/widgets/card.h"

#include "core/wording/at_a_glance.h"
#include "ui/widgets/control_painting.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QKeyEvent>
#include <QPainter>

#include <cmath>

namespace mesor::ui {
namespace {

class Hairline : public QWidget {
protected:
    void paintEvent(QPaintEvent*) override { QPainter(this).fillRect(rect(), colorOf(Ink::Grid)); }
};

} // namespace

QWidget* hairline() {
    auto* line = new Hairline;
    line->setFixedHeight(1);
    return line;
}

Card::Card(QLayout* content, const QMargins& margins) {
    content->setContentsMargins(margins);
    setLayout(content);
}

void Card::setTone(Tone tone) {
    m_tone = tone;
    update();
}

void Card::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    paintCard(painter, rect(), m_tone, themeIsDark());
}

void paintCard(QPainter& painter, const QRectF& rect, Tone tone, bool dark) {
    constexpr double edgeWidth = 4;
    paintBox(painter, rect, cardRadius, colorOf(Ink::Paper, dark),
             tone == Tone::Urgent ? colorOf(Ink::Urgent, dark) : colorOf(Ink::Grid, dark));
    if (tone == Tone::Neutral) return;
    painter.save();
    painter.setClipRect(QRectF(rect.topLeft(), QSizeF(edgeWidth, rect.height())), Qt::IntersectClip);
    // The edge of a good result is pale, so that in grey it does not look like a high one's.
    const Ink ink = inkOf(tone);
    paintBox(painter, rect, cardRadius,
             ink == Ink::Warning ? tintOf(ink, 1, dark)
             : ink == Ink::Good  ? tintOf(ink, 0.35, dark)
                                 : colorOf(ink, dark),
             Qt::transparent);
    painter.restore();
}

Card* titled(const QString& title, QLayout* content) {
    return new Card(column({sectionTitle(title), {content, 1}}), {padding, padding - 2, padding, padding});
}

Chip::Chip(const Badge& badge) {
    setFont(fontOf(Type::Chip));
    setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setBadge(badge);
}

void Chip::setBadge(const Badge& badge) {
    m_badge = badge;
    setAccessibleName(wording::withSign(badge));
    if (badge.text.empty() || parentWidget()) setHidden(badge.text.empty());
    updateGeometry();
    update();
}

QSize Chip::sizeHint() const {
    return chipSize(m_badge, font()).toSize();
}

QSize Chip::minimumSizeHint() const {
    return sizeHint().boundedTo({8 * sizeHint().height(), QWIDGETSIZE_MAX});
}

void Chip::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    paintChip(painter, rect(), m_badge, themeIsDark());
}

QSizeF chipSize(const Badge& badge, const QFont& font) {
    const QFontMetricsF metrics(font);
    return {std::ceil(metrics.horizontalAdvance(wording::withSign(badge)) + metrics.height() + 2),
            std::ceil(metrics.height() + 4)};
}

void paintChip(QPainter& painter, const QRectF& rect, const Badge& badge, bool dark) {
    const bool solid = badge.tone == Tone::Urgent;
    const Ink ink = inkOf(badge.tone);
    // What needs attention has an outline, since in grey its tint is no darker than the others'.
    const bool outlined = !solid && badge.tone != Tone::Neutral && badge.tone != Tone::Good;
    paintBox(painter, rect, rect.height() / 2, solid ? colorOf(ink, dark) : tintOf(ink, chipTint, dark),
             outlined ? tintOf(ink, 0.7, dark) : QColor(Qt::transparent));
    painter.setPen(colorOf(solid ? Ink::Paper : ink, dark));
    const QFontMetricsF metrics(painter.font());
    const QString text =
        metrics.elidedText(wording::withSign(badge), Qt::ElideRight, rect.width() - metrics.height() / 2);
    painter.drawText(
        QPointF(rect.center().x() - metrics.horizontalAdvance(text) / 2, rect.center().y() + metrics.capHeight() / 2),
        text);
}

LinkButton::LinkButton(const QString& text) {
    setText(text);
    setCursor(Qt::PointingHandCursor);
    setFocusPolicy(Qt::TabFocus);
    setAttribute(Qt::WA_Hover);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
}

QSize LinkButton::sizeHint() const {
    return fontMetrics().size(Qt::TextSingleLine, text()) + QSize(6, 4);
}

void LinkButton::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    if (hasFocus()) paintBox(painter, rect(), 3, Qt::transparent, colorOf(Ink::Accent), 1.5);
    QFont shown = font();
    shown.setUnderline(underMouse() && isEnabled());
    painter.setFont(shown);
    painter.setPen(colorOf(isEnabled() ? Ink::Accent : Ink::Outline));
    painter.drawText(rect(), Qt::AlignCenter, text());
}

void LinkButton::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        click();
    else
        QAbstractButton::keyPressEvent(event);
}

PlainLabel* sectionTitle(const QString& text) {
    return (new PlainLabel(text.toUpper(), Ink::Muted))->in(Type::Caption);
}

} // namespace mesor::ui
