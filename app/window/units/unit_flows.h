#pragma once

#include "app/usecases/importing.h"
#include "devicelink/link_log.h"

class QWidget;

namespace mesor::app {

struct UnitFlow {
    Desk& desk;
    QWidget& window;
    link::LinkLog& log;
    QString demoPort;
    QString patientCode; ///< To start from; may be empty.
};

/// Returns what to tell the nurse, or nothing if it was cancelled.
QString prepareInteractively(const UnitFlow& flow);
std::optional<Imported> downloadInteractively(const UnitFlow& flow);

} // namespace mesor::app
