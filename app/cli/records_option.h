#pragma once

#include "app/cli/command.h"
#include "app/usecases/desk.h"

namespace mesor::cli {

QList<QCommandLineOption> recordsOptions();
/// The records that --db names, with --user signed in.
app::Desk openDesk(const Arguments& arguments);
/// Signs in the user that --user names, if the records have accounts.
void signIn(app::Desk& desk, const Arguments& arguments);

} // namespace mesor::cli
