#include "app/cli/commands.h"
#include "app/cli/records_option.h"
#include "app/cli/terminal.h"
#include "app/cli/time_options.h"
#include "app/usecases/accounts.h"
#include "app/usecases/backups.h"
#include "app/usecases/maintenance.h"
#include "app/usecases/restoring.h"
#include "core/export/json_writer.h"
#include "core/qt/iso_time.h"
#include "core/wording/clinic_labels.h"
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
    if (arguments.has("status") || arguments.has("second-folder")) {
        app::Desk desk = existingDesk(arguments);
        if (arguments.has("second-folder")) app::setSecondBackupFolder(desk, arguments.value("second-folder"));
        if (!arguments.has("daily") && !arguments.has("output")) {
            print(app::describe(app::backupState(desk), desk.now()));
            return Done;
        }
    }
    QString path = arguments.has("daily") ? QString() : arguments.required("output");
    if (arguments.has("daily")) {
        if (!QFileInfo(arguments.required("db")).isFile())
            refuse(Cli::tr("A daily backup is made of a file of records. For a server, use -o."));
        app::Desk desk(arguments.value("db"));
        path = app::backUpDaily(desk, app::DailyBackup::IfOutOfDate);
    } else {
        app::Desk desk = existingDesk(arguments);
        app::backUpRecords(desk, path);
    }
    print(path.isEmpty() ? Cli::tr("No backup is due.") : Cli::tr("Backed up and checked: %1").arg(path));
    return Done;
}

ExitCode restore(const Arguments& arguments) {
    const QString backup = arguments.operand("BACKUP");
    app::Restore ready(arguments.required("db"), backup, [&](app::Desk& desk) { signIn(desk, arguments); });
    const QString preview = app::describe(ready.preview()).join('\n');
    if (arguments.has("dry-run")) {
        print(preview);
        return Done;
    }
    for (const QString& line : preview.split('\n'))
        warn(line);
    const QString kept = ready.putInPlace();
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
    const auto day = [&](const char* option) {
        const auto date = dateFrom(arguments, option);
        return date ? std::optional(toQt(*date)) : std::nullopt;
    };
    const db::AuditFilter filter = app::withDays(
        {arguments.value("search"), arguments.value("actor"), arguments.value("action"), arguments.value("patient")},
        day("from"), day("to"));
    if (arguments.has("action") && !wording::auditActions().contains(filter.action))
        throw UsageError(Cli::tr("--action takes one of: %1.").arg(QMap(wording::auditActions()).keys().join(", ")));
    app::Desk desk = openDesk(arguments);
    if (arguments.has("output")) {
        print(Cli::tr("Entries written: %1.").arg(app::exportAuditTrail(desk, filter, arguments.value("output"))));
        return Done;
    }
    std::vector<db::AuditEntry> entries = app::auditTrail(desk, filter);
    std::ranges::reverse(entries);
    if (!arguments.has("json")) print(wording::asPlainText(app::auditTable(entries)));
    for (const db::AuditEntry& entry : entries) {
        JsonWriter json;
        json.object([&] {
            json.field("time", isoInstant(entry.time));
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
    const std::optional<Role> role = arguments.coded<Role>("role"),
                              secondRole = arguments.value("second-role") == "none"
                                               ? std::nullopt
                                               : arguments.coded<Role>("second-role");
    app::Desk desk = openDesk(arguments);
    const std::vector<Account> all = app::accounts(desk);
    const auto known = std::ranges::find(all, name, &Account::name);
    if (known == all.end() && !role) throw UsageError(Cli::tr("A new account needs --role."));
    Account account = known == all.end() ? Account{name} : *known;
    account.role = role.value_or(account.role);
    if (arguments.has("second-role")) account.secondRole = secondRole;
    if (arguments.has("full-name")) account.fullName = arguments.value("full-name").toStdString();
    account.enabled = arguments.has("enable") || (account.enabled && !arguments.has("disable"));
    const bool needsPassword = known == all.end() || arguments.has("new-password");
    app::saveAccount(desk, account,
                     needsPassword ? readSecret("MESOR_NEW_PASSWORD", Cli::tr("New password: ")) : QString());
    return Done;
}

} // namespace

Commands maintenanceCommands() {
    const auto with = [](const QList<QCommandLineOption>& more) { return recordsOptions() + more; };
    return {
        {"backup", "--db DB -o OUT|--daily", Cli::tr("Copy the records and check the copy."),
         with(
             {outputOption(),
              {"daily", Cli::tr("Make today's backup beside the records, or bring it up to date.")},
              {"second-folder", Cli::tr("From now on, copy each daily backup there too; empty for nowhere."), "FOLDER"},
              {"status", Cli::tr("Say how old the latest backup is.")}}),
         backUp},
        {"restore", "BACKUP --db DB", Cli::tr("Put a backup in place of the records, which are kept."),
         with({{"dry-run", Cli::tr("Only say what would be lost or brought back.")}}), restore},
        {"check", "--db DB", Cli::tr("Check the records' integrity."), with({}), check},
        {"move-records", "--db DB --to ADDRESS", Cli::tr("Copy all records to PostgreSQL."),
         with({{"to", Cli::tr("Empty records to fill."), "ADDRESS"}}), moveRecords},
        {"audit", "--db DB", Cli::tr("Print the audit trail; with -o, write it as CSV."),
         with({jsonOption(),
               {"search", Cli::tr("A person, an action or a patient's code."), "TEXT"},
               outputOption(),
               {"actor", Cli::tr("Only this person's entries."), "NAME"},
               {"action", Cli::tr("Only this action, such as signed."), "ACTION"},
               {"patient", Cli::tr("Only this patient's."), "CODE"},
               {"from", Cli::tr("From this day."), "YYYY-MM-DD"},
               {"to", Cli::tr("Up to and with this day."), "YYYY-MM-DD"}}),
         audit},
        {"account list", "--db DB", Cli::tr("List the accounts."), with({}), listAccounts},
        {"account set", "NAME --db DB --role ROLE",
         Cli::tr("Add or change an account. The first, an administrator's, turns accounts on."),
         with({{"role", Cli::tr("What the person may do."), "doctor|nurse|technician|administrator"},
               {"second-role", Cli::tr("Another role that they hold too, or none."), "ROLE"},
               {"full-name", Cli::tr("As reports show it."), "NAME"},
               {"new-password", Cli::tr("Set the password, from MESOR_NEW_PASSWORD or standard input.")},
               {"disable", Cli::tr("The person may no longer sign in.")},
               {"enable", Cli::tr("They may again.")}}),
         setAccount},
    };
}

} // namespace mesor::cli
