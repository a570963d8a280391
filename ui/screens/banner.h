#pragma once

#include <QList>

class QAction;
class QLayout;
class QWidget;

namespace mesor::ui {

class PlainLabel;

/// A button that does what a menu action does, and is enabled and visible when that is.
QWidget* actionButton(QAction* action);

/// The top of a screen: the way back, whose screen it is, and what can be done next.
QLayout* banner(QAction* back, PlainLabel* title, PlainLabel* subtitle, const QList<QAction*>& actions);

} // namespace mesor::ui
