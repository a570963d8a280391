#pragma once

// The folder app/window/common holds what the window's controllers and flows share. guarded() turns a refusal into a
// message for the user. background.h runs slow work on another thread behind a progress dialog, and file_dialogs.h asks
// for files, starting in the folder last used. choosing.h joins a patient picker to the records.

#include <QString>

#include <functional>

class QWidget;

namespace mesor::app {

/// Runs the action. If it is refused, shows what failed and why, and returns false.
bool guarded(QWidget& window, const QString& whatFailed, const std::function<void()>& action);

} // namespace mesor::app
