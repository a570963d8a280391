#pragma once

#include "app/cli/command.h"
#include "app/usecases/unit_session.h"

namespace mesor::cli {

QList<QCommandLineOption> unitOptions();
/// Finds the unit that --port names and runs the action, with progress on standard error. The link log is saved if
/// that was asked for, however the action ends.
ExitCode withUnit(const Arguments& arguments, const std::function<void(app::UnitSession&)>& action);

/// The same for each port in turn. A refusal on one does not stop the others.
ExitCode withUnits(const Arguments& arguments, const QStringList& ports,
                   const std::function<ExitCode(app::UnitSession&)>& action,
                   const std::function<void(const QString& port, const QString& cause)>& onRefusal = {});

} // namespace mesor::cli
