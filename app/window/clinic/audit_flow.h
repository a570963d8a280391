#pragma once

#include "app/usecases/desk.h"

class QWidget;

namespace mesor::app {

/// Lists the audit trail under a filter, and exports what that finds.
void showAuditTrail(Desk& desk, QWidget& window);

} // namespace mesor::app
