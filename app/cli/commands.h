#pragma once

#include "app/cli/command.h"
#include "app/usecases/importing.h"

namespace mesor::cli {

/// The commands that work on files and need no records: analyze, report.
Commands fileCommands();
/// The commands that work on cuff and microphone signals: replay, simulate.
Commands signalCommands();
/// The commands that exchange data with other systems: export, cohort, gdt.
Commands exportCommands();
/// The commands that add studies to the records or read them: import, list, show, demo.
Commands recordCommands();

/// The commands that talk to a cuff unit: ports, identify, prepare, download.
Commands unitCommands();
Commands firmwareCommands();
/// The commands for the doctor's work: sign, move, follow-up, patient set, band.
Commands reviewCommands();
/// The commands that change a stored study's review or the clinic's alert levels: edit, alerts.
Commands editCommands();
/// The commands for the administrator's work: backups, accounts, keys and erasing.
Commands maintenanceCommands();

void printImported(const app::Imported& imported, const Study& study, bool asJson);
/// A study's result, for a person to read.
QString describe(const Case& subject, bool withReadings);

/// Runs mesor-cli from start to end, and returns its exit code.
int run(int argc, char** argv);

} // namespace mesor::cli
