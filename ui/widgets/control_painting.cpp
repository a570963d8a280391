#include "ui/widgets/control_painting.h"

#include "ui/widgets/icons.h"

#include <QPainter>

namespace mesor::ui {
namespace {

bool has(const QStyleOption& option, QStyle::StateFlag flag) {
    return option.state.testFlag(flag);
}

} // namespace

void paintBox(QPainter& painter, const QRectF& rect, double radius, const QColor& fill, const QColor& outline,
              double outlineWidth) {
    const double inset = outline.alpha() == 0 ? 0 : outlineWidth / 2;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(outline.alpha() == 0 ? QPen(Qt::NoPen) : QPen(outline, outlineWidth));
    painter.setBrush(fill.alpha() == 0 ? QBrush() : QBrush(fill));
    painter.drawRoundedRect(rect.adjusted(inset, inset, -inset, -inset), radius, radius);
    painter.restore();
}

void paintButton(QPainter& painter, const QStyleOption& option, bool accented) {
    if (!has(option, QStyle::State_Enabled)) {
        paintBox(painter, option.rect, controlRadius, colorOf(Ink::Canvas), colorOf(Ink::Grid));
        return;
    }
    const bool pressed = has(option, QStyle::State_Sunken) || has(option, QStyle::State_On);
    const bool hovered = has(option, QStyle::State_MouseOver), focused = has(option, QStyle::State_HasFocus);
    if (accented) {
        const QColor fill = colorOf(Ink::Accent).darker(pressed ? 125 : hovered ? 110 : 100);
        paintBox(painter, option.rect, controlRadius, fill, fill);
        if (focused)
            paintBox(painter, option.rect.adjusted(2, 2, -2, -2), controlRadius - 2, Qt::transparent,
                     colorOf(Ink::Paper));
        return;
    }
    paintBox(painter, option.rect, controlRadius,
             tintOf(Ink::Accent, pressed   ? 0.16
                                 : hovered ? 0.06
                                           : 0),
             focused || pressed ? colorOf(Ink::Accent) : tintOf(Ink::Outline, 0.55), focused ? 2 : 1);
}

void paintField(QPainter& painter, const QStyleOption& option) {
    const bool enabled = has(option, QStyle::State_Enabled), focused = has(option, QStyle::State_HasFocus);
    paintBox(painter, option.rect, controlRadius, colorOf(enabled ? Ink::Paper : Ink::Canvas),
             focused ? colorOf(Ink::Accent) : tintOf(Ink::Outline, enabled ? 0.7 : 0.3), focused ? 2 : 1);
}

void paintTick(QPainter& painter, const QStyleOption& option, bool round) {
    QRectF box(0, 0, 15, 15);
    box.moveCenter(QRectF(option.rect).center() + QPointF(0.5, 0.5));
    const bool on = has(option, QStyle::State_On), enabled = has(option, QStyle::State_Enabled);
    const QColor ink = !enabled ? tintOf(Ink::Outline, 0.5) : colorOf(on ? Ink::Accent : Ink::Outline);
    paintBox(painter, box, round ? 7.5 : 3.5, on ? ink : colorOf(Ink::Paper), ink, 1.2);
    if (on && round) paintBox(painter, box.adjusted(4.5, 4.5, -4.5, -4.5), 3, colorOf(Ink::Paper), Qt::transparent);
    if (on && !round) drawIcon(painter, Icon::Check, box.adjusted(1, 1, -1, -1), colorOf(Ink::Paper));
}

void paintFocus(QPainter& painter, const QStyleOption& option) {
    if (has(option, QStyle::State_KeyboardFocusChange) && !has(option, QStyle::State_Item))
        paintBox(painter, option.rect, 3, Qt::transparent, colorOf(Ink::Accent), 1.5);
}

void paintTab(QPainter& painter, const QStyleOption& option) {
    const bool selected = has(option, QStyle::State_Selected);
    if (selected || has(option, QStyle::State_MouseOver))
        painter.fillRect(option.rect.left() + 6, option.rect.bottom() - 1, option.rect.width() - 12, 2,
                         colorOf(selected ? Ink::Accent : Ink::Grid));
}

void paintHeading(QPainter& painter, const QStyleOption& option) {
    painter.fillRect(option.rect, colorOf(Ink::Paper));
    painter.fillRect(option.rect.left(), option.rect.bottom(), option.rect.width(), 1, colorOf(Ink::Grid));
}

void paintProgress(QPainter& painter, const QStyleOptionProgressBar& option) {
    const int textWidth = option.textVisible ? option.fontMetrics.horizontalAdvance(option.text) + gap : 0;
    QRectF track(option.rect.left(), option.rect.center().y() - 2, option.rect.width() - textWidth, 6);
    paintBox(painter, track, 3, colorOf(Ink::Grid), Qt::transparent);
    track.setWidth(track.width() * std::max(0, option.progress - option.minimum) /
                   std::max(1, option.maximum - option.minimum));
    paintBox(painter, track, 3, colorOf(Ink::Accent), Qt::transparent);
    painter.setPen(colorOf(Ink::Muted));
    if (option.textVisible) painter.drawText(option.rect, Qt::AlignRight | Qt::AlignVCenter, option.text);
}

void paintSlider(QPainter& painter, const QStyleOption& option, const QRect& slider) {
    paintBox(painter, slider.adjusted(2, 2, -2, -2), 3,
             tintOf(Ink::Outline, has(option, QStyle::State_MouseOver) ? 1 : 0.6), Qt::transparent);
}

QRect scrollBarPart(const QStyleOptionSlider& bar, QStyle::SubControl part) {
    constexpr int shortestSlider = 28;
    const bool horizontal = bar.orientation == Qt::Horizontal;
    const int length = horizontal ? bar.rect.width() : bar.rect.height();
    const double share = bar.pageStep / std::max(1.0, static_cast<double>(bar.maximum) - bar.minimum + bar.pageStep);
    const int slider = std::min(length, std::max(shortestSlider, static_cast<int>(share * length)));
    const int start =
        QStyle::sliderPositionFromValue(bar.minimum, bar.maximum, bar.sliderPosition, length - slider, bar.upsideDown);
    const auto along = [&](int from, int size) {
        return horizontal ? QRect(from, 0, size, bar.rect.height()) : QRect(0, from, bar.rect.width(), size);
    };
    switch (part) {
    case QStyle::SC_ScrollBarGroove: return along(0, length);
    case QStyle::SC_ScrollBarSlider: return along(start, slider);
    case QStyle::SC_ScrollBarSubPage: return along(0, start);
    case QStyle::SC_ScrollBarAddPage: return along(start + slider, length - start - slider);
    default: return {};
    }
}

} // namespace mesor::ui
