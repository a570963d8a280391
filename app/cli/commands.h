#pragma once

#include "app/cli/command.h"
#include "app/usecases/importing.h"
#include "core/export/json_writer.h"
#include "db/patients.h"

namespace mesor::cli {

/// The commands that work on files and need no records: analyze, report.
Commands fileCommands();
/// The commands that work on cuff and microphone signals: replay, simulate.
Commands signalCommands();
/// The commands that exchange data with other systems: export, cohort, gdt.
Commands exportCommands();
/// The commands for a hospital's record: send, destination, outbox, order.
Commands deliveryCommands();
QList<QCommandLineOption> hl7Options();
void adjustHl7(const Arguments& arguments, Hl7Settings& settings);
void writeDelivery(JsonWriter& json, const Delivery& delivery);
void writeOrder(JsonWriter& json, const Order& order);
db::Id orderNumbered(std::vector<Order> orders, const QString& number);
/// The commands that check a cuff: validate, profile.
Commands benchCommands();
QCommandLineOption profileOption();
std::optional<CuffProfile> profileFrom(const Arguments& arguments);
Commands importCommands();
/// The commands for the folder that a monitor's program exports to: watch, inbox.
Commands inboxCommands();
/// The commands that read the records' studies: list, show, demo.
Commands recordCommands();

/// The commands that talk to a cuff unit: ports, identify, prepare, download.
Commands unitCommands();
Commands firmwareCommands();
/// The commands for the list of units and their checks: units, unit.
Commands serviceCommands();
/// The commands for the doctor's work: sign, follow-up, band.
Commands reviewCommands();
/// The commands that change a stored study's review or the clinic's alert levels: edit, alerts.
Commands editCommands();
/// The commands for the administrator's work: backups, accounts and the audit trail.
Commands maintenanceCommands();
/// The commands about who is who: patient, move, remove.
Commands patientCommands();
/// The commands about units that are being worn: fitting.
Commands fittingCommands();

/// Warns if the code that was typed found a patient who has it in another case, or had it before a merge.
void warnOfOtherCode(const Patient& found, const QString& typed);
void warnOfLookalikes(app::Desk& desk, const db::StoredPatient& stored);
/// What `import` and `inbox file` share.
QList<QCommandLineOption> importOptions();
QStringList patientCodes(const StudyFile& file, const Arguments& arguments);
void reportImport(app::Desk& desk, const QString& path, const StudyFile& file, const QStringList& codes,
                  const std::vector<app::Imported>& results, const Arguments& arguments);
void printImported(const app::Imported& imported, const Study& study, bool asJson);
/// A study's result, for a person to read.
QString describe(const Case& subject, bool withReadings);

/// Runs mesor-cli from start to end, and returns its exit code.
int run(int argc, char** argv);

} // namespace mesor::cli
