#pragma once

// The folder app/window/files takes the user through getting studies in and out of the window: importing a file (this
// header), saving reports and exports (export_flows.h), and printing (printing.h). Each flow asks its questions in
// dialogs, and leaves storing and exporting to app/usecases/.

#include "app/usecases/importing.h"
#include "core/clinic/waiting_file.h"

class QWidget;

namespace mesor::app {

/// Takes the user from a file to stored studies: reads it, asks what it leaves open and whose it is, and stores it.
/// Returns nothing if that is cancelled or refused.
std::vector<Imported> importInteractively(Desk& desk, QWidget& window, const QString& path,
                                          const QString& suggestedCode);

/// The same for a file that waits in the inbox, which it then leaves.
std::vector<Imported> fileInteractively(Desk& desk, QWidget& window, const WaitingFile& file);

/// A sentence or two on what became of at least one study.
QString summaryOf(const std::vector<Imported>& all);

} // namespace mesor::app
