#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace mesor::app {

/// Where refusals end in the window: runs the action, and if it is refused, says what failed and why.
bool guarded(QWidget& window, const QString& whatFailed, const std::function<void()>& action);

/// File dialogs that start in the folder last used. They return nothing when cancelled.
QStringList askForFiles(QWidget& window, const QString& title, const QString& filter);
QString askForFile(QWidget& window, const QString& title, const QString& filter, const QString& folder = {});
QString askWhereToSave(QWidget& window, const QString& title, const QString& fileName, const QString& filter);

} // namespace mesor::app
