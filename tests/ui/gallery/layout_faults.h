#pragma once

#include <QStringList>

class QWidget;

namespace mesor::test {

/// What is clipped, overlaps, scrolls sideways or lies off the screen in a window, a line each.
QStringList layoutFaults(const QWidget& window);
/// Presses Tab all the way round the window. Names the controls that it never reached, and those that have no name for
/// a screen reader.
QStringList keyboardFaults(QWidget& window);

} // namespace mesor::test
