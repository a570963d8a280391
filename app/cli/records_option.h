#pragma once

#include "app/cli/command.h"
#include "app/usecases/desk.h"

namespace mesor::cli {

QList<QCommandLineOption> recordsOptions();
/// The records that --db names.
app::Desk openDesk(const Arguments& arguments);

} // namespace mesor::cli
