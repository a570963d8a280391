#include "app/usecases/accounts.h"

#include "app/usecases/exporting.h"
#include "app/usecases/passwords.h"
#include "core/export/csv_writer.h"
#include "core/formats/files.h"
#include "core/storage/codes.h"
#include "core/wording/clinic_labels.h"
#include "core/wording/values.h"
#include "db/accounts.h"

#include <QCoreApplication>

namespace mesor::app {
namespace {

struct Accounts {
    Q_DECLARE_TR_FUNCTIONS(Accounts)
};

} // namespace

std::vector<Account> accounts(Desk& desk) {
    desk.require(Permission::Administer);
    return db::loadAccounts(desk.records());
}

void saveAccount(Desk& desk, Account account, const QString& password) {
    desk.require(Permission::Administer);
    const QString name = qs(account.name).trimmed().toCaseFolded();
    if (name.isEmpty() || !name.front().isLetterOrNumber())
        refuse(Accounts::tr("An account needs a name that starts with a letter or digit."));
    account.name = name.toStdString();
    if (account.secondRole == account.role) account.secondRole.reset();
    if (qs(account.fullName).trimmed().isEmpty()) account.fullName = account.name;
    const QString hash = password.isEmpty() ? QString() : hashPassword(password);

    db::Database& records = desk.records();
    db::Transaction transaction(records);
    if (hash.isEmpty() && std::ranges::count(accounts(desk), account.name, &Account::name) == 0)
        refuse(Accounts::tr("A new account needs a password."));
    desk.require(Permission::Administer);
    db::storeAccount(records, account);
    if (!hash.isEmpty()) {
        db::setPasswordHash(records, account.name, hash);
        db::setSignInFailures(records, account.name, {});
    }
    if (std::ranges::none_of(db::loadAccounts(records),
                             [](const Account& each) { return each.enabled && each.holds(Role::Administrator); }))
        refuse(Accounts::tr("There must be an administrator who can sign in. The first account is one."));
    desk.audit("configured", {},
               QString("account %1: %2%3%4")
                   .arg(name,
                        codeOf(account.role) +
                            (account.secondRole ? QString(" and ") + codeOf(*account.secondRole) : QString()),
                        account.enabled ? "" : ", disabled", hash.isEmpty() ? "" : ", password set"));
    transaction.commit();
}

void changeOwnPassword(Desk& desk, const QString& oldPassword, const QString& newPassword) {
    const std::optional<Account> user = desk.user();
    if (!user) throw NotAllowed(Accounts::tr("Sign in first.").toStdString());
    const QString hash = hashPassword(newPassword);
    desk.forAnotherThread()().signIn(qs(user->name), oldPassword);
    db::Transaction transaction(desk.records());
    db::setPasswordHash(desk.records(), user->name, hash);
    desk.audit("configured", {}, "own password");
    transaction.commit();
}

void turnAccountsOff(Desk& desk) {
    db::Transaction transaction(desk.records());
    desk.require(Permission::Administer);
    desk.audit("configured", {}, "accounts off");
    db::removeAllAccounts(desk.records());
    transaction.commit();
    desk.signOut();
}

std::vector<db::AuditEntry> auditTrail(Desk& desk, const db::AuditFilter& filter) {
    desk.require(Permission::ReadAudit);
    return db::auditTrail(desk.records(), filter);
}

int exportAuditTrail(Desk& desk, const db::AuditFilter& filter, const QString& path) {
    refuseToOverwrite(path, desk.records().location());
    const std::vector<db::AuditEntry> entries = auditTrail(desk, filter);
    CsvWriter csv;
    for (const char* heading : {"time", "actor", "action", "patient", "patient_number", "id", "detail"})
        csv.text(heading);
    csv.endRow();
    for (std::size_t i = entries.size(); i-- > 0;) {
        const auto& entry = entries[i];
        const QString time =
            QDateTime::fromSecsSinceEpoch(entry.time.time_since_epoch().count(), Qt::UTC).toString(Qt::ISODate);
        for (const QString& cell : {time, entry.actor, entry.action, entry.patientCode})
            csv.text(cell.toStdString());
        csv.number(entry.patientId).number(entry.studyId).text(entry.detail.toStdString()).endRow();
    }
    desk.auditAccess("exported", {}, QString("audit trail, entries: %1").arg(entries.size()));
    writeFile(path, csv.bytes());
    return static_cast<int>(entries.size());
}

db::AuditFilter withDays(db::AuditFilter filter, std::optional<QDate> first, std::optional<QDate> last) {
    if (first) filter.from = Instant{Seconds{first->startOfDay().toSecsSinceEpoch()}};
    if (last) filter.to = Instant{Seconds{last->addDays(1).startOfDay().toSecsSinceEpoch()}};
    return filter;
}

wording::TextTable accountsTable(const std::vector<Account>& accounts) {
    wording::TextTable table{.header = {Accounts::tr("Name"), Accounts::tr("Full name"), Accounts::tr("Role")},
                             .textColumns = {0, 1, 2}};
    for (const Account& account : accounts)
        table.rows.push_back({qs(account.name), qs(account.fullName),
                              account.enabled ? wording::rolesOf(account)
                                              : Accounts::tr("%1, disabled").arg(wording::rolesOf(account))});
    return table;
}

wording::TextTable auditTable(const std::vector<db::AuditEntry>& entries) {
    wording::TextTable table{.header = {Accounts::tr("When"), Accounts::tr("Who"), Accounts::tr("What"),
                                        Accounts::tr("Patient"), Accounts::tr("Study"), Accounts::tr("Detail")},
                             .textColumns = {0, 1, 2, 3, 5}};
    for (const db::AuditEntry& entry : entries) {
        const QString patient = entry.patientId && entry.patientCode.isEmpty()
                                    ? Accounts::tr("(erased, no. %1)").arg(*entry.patientId)
                                    : entry.patientCode;
        table.rows.push_back({wording::deskTime(entry.time), entry.actor, wording::auditAction(entry.action), patient,
                              entry.studyId ? QString::number(*entry.studyId) : QString(), entry.detail});
    }
    return table;
}

} // namespace mesor::app
