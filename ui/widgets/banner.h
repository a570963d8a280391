#pragma once

#include <QList>

class QAction;
class QBoxLayout;
class QLayout;
class QLineEdit;
class QMenu;
class QPushButton;
class QWidget;

namespace mesor::ui {

class PlainLabel;

/// A button that does what a menu action does, and is enabled and visible when that is.
QPushButton* actionButton(QAction* action);
QWidget* actionLink(QAction* action);

/// A null action is a separator.
QMenu* menuOf(const QList<QAction*>& actions, QWidget* parent);

/// What a screen offers at its top right.
struct BannerActions {
    QList<QAction*> buttons;
    QList<QAction*> more;    ///< Behind a button with three dots. A null one is a separator.
    QAction* main = nullptr; ///< The accented one, which comes last.
};

/// The top of a screen: the way back, if any, whose screen it is, and what can be done next.
QLayout* banner(QAction* back, QLayout* heading, const BannerActions& actions);
QLayout* heading(PlainLabel* title, PlainLabel* subtitle);
/// Whether a screen, or something as wide as one, is too narrow to set its parts side by side.
bool isNarrow(const QWidget& widget);
/// Sets a screen's parts under one another, with the same margins on every screen.
void layOutScreen(QWidget* screen, QBoxLayout* parts);

/// A search field whose arrow keys and Enter work on the list under it.
QLineEdit* searchField(const char* objectName, const QString& hint, QWidget* list);

} // namespace mesor::ui
