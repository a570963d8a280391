#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace mesor::app {

/// Where refusals end in the window: runs the action, and if it is refused, says what failed and why.
bool guarded(QWidget& window, const QString& whatFailed, const std::function<void()>& action);

} // namespace mesor::app
