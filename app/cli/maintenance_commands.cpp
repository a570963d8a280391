#include "app/cli/commands.h"
#include "app/cli/records_option.h"
#include "app/cli/secret.h"
#include "app/usecases/accounts.h"
#include "app/usecases/maintenance.h"
#include "app/usecases/patient_data.h"
#include "app/usecases/updating.h"
#include "core/export/json_writer.h"
#include "core/qt/iso_time.h"
#include "core/wording/values.h"

#include <QFileInfo>

namespace mesor::cli {
namespace {

// Opening a missing file makes empty records. A mistyped path would then be backed up or pass the check, so it is
// refused.
app::Desk existingDesk(const Arguments& arguments) {
    const QString location = arguments.required("db");
    if (!db::isServerAddress(location) && !QFileInfo::exists(location))
        refuse(Cli::tr("There are no records at %1.").arg(location));
    return openDesk(arguments);
}

ExitCode backUp(const Arguments& arguments) {
    arguments.noOperands();
    QString path = arguments.has("daily") ? QString() : arguments.required("output");
    if (arguments.has("daily")) {
        if (!QFileInfo(arguments.required("db")).isFile())
            refuse(Cli::tr("A daily backup is made of a file of records. For a server, use -o."));
        app::Desk desk(arguments.value("db"));
        path = app::backUpDaily(desk);
    } else {
        app::Desk desk = existingDesk(arguments);
        app::backUpRecords(desk, path);
    }
    print(path.isEmpty() ? Cli::tr("No backup is due.") : Cli::tr("Backed up and checked: %1").arg(path));
    return Done;
}

ExitCode restore(const Arguments& arguments) {
    const QString backup = arguments.operand("BACKUP");
    const QString kept =
        app::restoreRecords(arguments.required("db"), backup, [&](app::Desk& desk) { signIn(desk, arguments); });
    print(kept.isEmpty() ? Cli::tr("Restored.") : Cli::tr("Restored. The records as they were are in %1").arg(kept));
    return Done;
}

ExitCode check(const Arguments& arguments) {
    arguments.noOperands();
    app::Desk desk = existingDesk(arguments);
    const QStringList problems = app::checkRecords(desk);
    for (const QString& problem : problems)
        warn(problem);
    if (problems.isEmpty()) print(Cli::tr("The records are sound."));
    return problems.isEmpty() ? Done : Refused;
}

ExitCode moveRecords(const Arguments& arguments) {
    arguments.noOperands();
    const QString destination = arguments.required("to");
    app::Desk desk = existingDesk(arguments);
    app::moveRecords(desk, destination);
    print(Cli::tr("Copied and compared. The old records are unchanged: point every desk at the new ones now."));
    return Done;
}

ExitCode audit(const Arguments& arguments) {
    arguments.noOperands();
    app::Desk desk = openDesk(arguments);
    std::vector<db::AuditEntry> entries = app::auditTrail(desk, arguments.value("search"), std::nullopt);
    std::ranges::reverse(entries);
    if (!arguments.has("json")) print(wording::asPlainText(app::auditTable(entries)));
    for (const db::AuditEntry& entry : entries) {
        JsonWriter json;
        json.object([&] {
            json.field("time", isoTime({WallTime{entry.time.time_since_epoch()}, Seconds{0}}));
            json.field("actor", entry.actor);
            json.field("action", entry.action);
            json.field("patient_number", entry.patientId);
            json.field("id", entry.studyId);
            json.field("detail", entry.detail);
        });
        if (arguments.has("json")) printLine(json.text());
    }
    return Done;
}

ExitCode listAccounts(const Arguments& arguments) {
    arguments.noOperands();
    app::Desk desk = openDesk(arguments);
    print(wording::asPlainText(app::accountsTable(app::accounts(desk))));
    return Done;
}

ExitCode setAccount(const Arguments& arguments) {
    const std::string name = arguments.operand("NAME").trimmed().toCaseFolded().toStdString();
    const std::optional<Role> role = arguments.coded<Role>("role");
    app::Desk desk = openDesk(arguments);
    const std::vector<Account> all = app::accounts(desk);
    const auto known = std::ranges::find(all, name, &Account::name);
    if (known == all.end() && !role) throw UsageError(Cli::tr("A new account needs --role."));
    Account account = known == all.end() ? Account{name} : *known;
    account.role = role.value_or(account.role);
    if (arguments.has("full-name")) account.fullName = arguments.value("full-name").toStdString();
    account.enabled = arguments.has("enable") || (account.enabled && !arguments.has("disable"));
    const bool needsPassword = known == all.end() || arguments.has("new-password");
    app::saveAccount(desk, account,
                     needsPassword ? readSecret("MESOR_NEW_PASSWORD", Cli::tr("New password: ")) : QString());
    return Done;
}

ExitCode trustKey(const Arguments& arguments) {
    const QString path = arguments.operand("PUBLIC.pem");
    link::PublicKey key;
    withInputName(path, [&] { key = app::readKey(path); });
    app::Desk desk = openDesk(arguments);
    if (arguments.has("not"))
        app::distrustKey(desk, key);
    else
        app::trustKey(desk, key);
    print(key.fingerprint());
    return Done;
}

ExitCode handOver(const Arguments& arguments) {
    const QString code = arguments.operand("CODE"), folder = arguments.required("output");
    app::Desk desk = openDesk(arguments);
    app::handOverPatient(desk, code, folder);
    return Done;
}

ExitCode erase(const Arguments& arguments) {
    const QString code = arguments.operand("CODE");
    if (!arguments.has("yes")) throw UsageError(Cli::tr("Erasing cannot be undone. Add --yes to go ahead."));
    app::Desk desk = openDesk(arguments);
    print(Cli::tr("The patient is erased. Studies removed: %1. Backups still hold them.")
              .arg(app::erasePatient(desk, code)));
    return Done;
}

} // namespace

Commands maintenanceCommands() {
    const auto with = [](const QList<QCommandLineOption>& more) { return recordsOptions() + more; };
    return {
        {"backup", "--db DB -o OUT|--daily", Cli::tr("Copy the records and check the copy."),
         with({outputOption(), {"daily", Cli::tr("Make today's backup beside the records, if there is none.")}}),
         backUp},
        {"restore", "BACKUP --db DB", Cli::tr("Put a backup in place of the records, which are kept."), with({}),
         restore},
        {"check", "--db DB", Cli::tr("Check the records' integrity."), with({}), check},
        {"move-records", "--db DB --to ADDRESS", Cli::tr("Copy all records to PostgreSQL."),
         with({{"to", Cli::tr("Empty records to fill."), "ADDRESS"}}), moveRecords},
        {"audit", "--db DB", Cli::tr("Print the audit trail."),
         with({jsonOption(), {"search", Cli::tr("A person, an action or a patient's code."), "TEXT"}}), audit},
        {"account list", "--db DB", Cli::tr("List the accounts."), with({}), listAccounts},
        {"account set", "NAME --db DB --role ROLE",
         Cli::tr("Add or change an account. The first, an administrator's, turns accounts on."),
         with({{"role", Cli::tr("What the person may do."), "doctor|nurse|technician|administrator"},
               {"full-name", Cli::tr("As reports show it."), "NAME"},
               {"new-password", Cli::tr("Set the password, from MESOR_NEW_PASSWORD or standard input.")},
               {"disable", Cli::tr("The person may no longer sign in.")},
               {"enable", Cli::tr("They may again.")}}),
         setAccount},
        {"firmware trust", "PUBLIC.pem --db DB", Cli::tr("Trust a key to sign firmware."),
         with({{"not", Cli::tr("Stop trusting it.")}}), trustKey},
        {"patient export", "CODE --db DB -o FOLDER", Cli::tr("Write all of a patient's data into a new folder."),
         with({outputOption()}), handOver},
        {"patient erase", "CODE --db DB --yes", Cli::tr("Erase a patient and their studies for good."),
         with({{"yes", Cli::tr("Go ahead.")}}), erase},
    };
}

} // namespace mesor::cli
