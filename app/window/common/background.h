#pragma once

#include "app/usecases/desk.h"
#include "core/progress.h"

#include <QString>

class QWidget;

namespace mesor::app {

/// Runs work on another thread while the window goes on drawing. If it takes a moment, a dialog shows its progress and
/// offers to cancel. Whatever the work throws, Cancelled included, is thrown from here. It must not touch the records
/// or any widget.
void inBackground(QWidget& window, const QString& label, const std::function<void(const Progress&)>& work);

/// Like inBackground(), for work that needs the records. It gets a copy of the desk with a connection of its own.
void onOwnConnection(QWidget& window, const Desk& desk, const QString& label,
                     const std::function<void(Desk&, const Progress&)>& work);

} // namespace mesor::app
