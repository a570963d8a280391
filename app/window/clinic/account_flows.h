#pragma once

#include "app/usecases/desk.h"

class QWidget;

namespace mesor::app {

/// Checking a password is slow on purpose, so this does it on another thread.
void signInAt(Desk& desk, QWidget& window, const QString& name, const QString& password);
void manageAccounts(Desk& desk, QWidget& window);
void changePasswordInteractively(Desk& desk, QWidget& window);

} // namespace mesor::app
