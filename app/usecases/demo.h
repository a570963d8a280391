#pragma once

#include "app/usecases/desk.h"

namespace mesor::app {

/// Beside the real records, and never mixed with them.
QString demoRecordsPath();

/// Puts a simulated study in the desk's records, unless it is there already, and returns its id.
db::Id addDemoStudy(Desk& desk);

} // namespace mesor::app
