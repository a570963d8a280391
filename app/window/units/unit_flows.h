#pragma once

// The folder app/window/units holds the window's work with cuff units. This header has the nurse's two flows, preparing
// a unit and downloading from it. DeviceController runs the technician's screen, where firmware is updated. Both use a
// UnitFinder, which connects to the chosen port and holds a UnitSession whose slow steps run behind a progress dialog.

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
