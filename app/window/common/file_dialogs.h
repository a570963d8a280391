#pragma once

#include <QStringList>

class QWidget;

namespace mesor::app {

/// File dialogs that start in the folder last used. They return nothing when cancelled.
QStringList askForFiles(QWidget& window, const QString& title, const QString& filter);
QString askForFile(QWidget& window, const QString& title, const QString& filter, const QString& folder = {});
QString askForFolder(QWidget& window, const QString& title);
QString askWhereToSave(QWidget& window, const QString& title, const QString& fileName, const QString& filter);

} // namespace mesor::app
