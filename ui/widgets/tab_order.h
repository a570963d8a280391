#pragma once

// Qt orders Tab by when controls were made. Here it follows how they are laid out, which is how they are read.

#include <QWidgetList>

namespace mesor::ui {

/// The controls inside `root` that Tab can reach now, in the order of its layouts.
QWidgetList tabStops(QWidget& root);
/// Moves the focus one stop on or back. False if there is nowhere to go.
bool focusNextStop(QWidget& root, bool forward);

} // namespace mesor::ui
