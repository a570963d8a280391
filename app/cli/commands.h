#pragma once

#include "app/cli/command.h"
#include "app/usecases/importing.h"

namespace mesor::cli {

/// On files alone: analyze, report.
Commands fileCommands();
/// On signals: replay, simulate.
Commands signalCommands();
/// To other systems: export, cohort, gdt.
Commands exportCommands();
/// On the records: import, list, show, demo.
Commands recordCommands();

/// On a cuff unit: ports, identify, prepare, download.
Commands unitCommands();
Commands firmwareCommands();
/// The doctor's: sign, move, follow-up, patient set, band.
Commands reviewCommands();
/// What people add to a stored study, and the clinic's alert levels: edit, alerts.
Commands editCommands();
/// The administrator's: backups, accounts, keys and erasing.
Commands maintenanceCommands();

void printImported(const app::Imported& imported, const Study& study, bool asJson);
/// A study's result, for a person to read.
QString describe(const Case& subject, bool withReadings);

/// The whole program.
int run(int argc, char** argv);

} // namespace mesor::cli
