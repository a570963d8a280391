#pragma once

#include "app/cli/command.h"

namespace mesor {
struct Case;
}

namespace mesor::cli {

/// On files alone: analyze, report.
Commands fileCommands();
/// On signals: replay, simulate.
Commands signalCommands();
/// On the records: import, list, show, export, demo.
Commands recordCommands();

/// A study's result, for a person to read.
QString describe(const Case& subject, bool withReadings);

/// The whole program.
int run(int argc, char** argv);

} // namespace mesor::cli
