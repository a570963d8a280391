#pragma once

// The shapes of Qt's own controls, for the style in style.cpp.

#include <QStyleOption>

namespace mesor::ui {

void paintButton(QPainter& painter, const QStyleOption& option, bool accented);
/// The frame of anything that is typed in or chosen from.
void paintField(QPainter& painter, const QStyleOption& option);
/// A check box, or if `round` a radio button.
void paintTick(QPainter& painter, const QStyleOption& option, bool round);
void paintFocus(QPainter& painter, const QStyleOption& option);
void paintTab(QPainter& painter, const QStyleOption& option);
void paintHeading(QPainter& painter, const QStyleOption& option);
void paintProgress(QPainter& painter, const QStyleOptionProgressBar& option);
void paintSlider(QPainter& painter, const QStyleOption& option, const QRect& slider);
/// The parts of a scroll bar that has no arrows.
QRect scrollBarPart(const QStyleOptionSlider& bar, QStyle::SubControl part);

/// A rounded box whose outline lies inside the rectangle. Either colour may be Qt::transparent.
void paintBox(QPainter& painter, const QRectF& rect, double radius, const QColor& fill, const QColor& outline,
              double outlineWidth = 1);

} // namespace mesor::ui
