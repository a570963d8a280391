#pragma once

// Looking after the records as a whole.

#include "app/usecases/desk.h"

namespace mesor::app {

QStringList checkRecords(Desk& desk);

/// Copies everything to new records, such as on a server. The old ones are left as they are.
void moveRecords(Desk& desk, const QString& destination, const QString& serverPassword = {});

} // namespace mesor::app
