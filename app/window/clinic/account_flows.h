#pragma once

#include "app/usecases/desk.h"

class QWidget;

namespace mesor::app {

void manageAccounts(Desk& desk, QWidget& window);
void changePasswordInteractively(Desk& desk, QWidget& window);
void showAuditTrail(Desk& desk, QWidget& window);

} // namespace mesor::app
