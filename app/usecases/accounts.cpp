#include "app/usecases/accounts.h"

#include "app/usecases/passwords.h"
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
                             [](const Account& each) { return each.enabled && each.role == Role::Administrator; }))
        refuse(Accounts::tr("There must be an administrator who can sign in. The first account is one."));
    desk.audit("configured", {},
               QString("account %1: %2%3%4")
                   .arg(name, codeOf(account.role), account.enabled ? "" : ", disabled",
                        hash.isEmpty() ? "" : ", password set"));
    transaction.commit();
}

void changeOwnPassword(Desk& desk, const QString& oldPassword, const QString& newPassword) {
    const std::optional<Account> user = desk.user();
    if (!user) throw NotAllowed(Accounts::tr("Sign in first.").toStdString());
    const QString hash = hashPassword(newPassword);
    desk.forThisThread().signIn(qs(user->name), oldPassword);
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

std::vector<db::AuditEntry> auditTrail(Desk& desk, const QString& search, std::optional<int> most) {
    desk.require(Permission::ReadAudit);
    return db::auditTrail(desk.records(), search, most);
}

wording::TextTable accountsTable(const std::vector<Account>& accounts) {
    wording::TextTable table{.header = {Accounts::tr("Name"), Accounts::tr("Full name"), Accounts::tr("Role")},
                             .textColumns = {0, 1, 2}};
    for (const Account& account : accounts)
        table.rows.push_back({qs(account.name), qs(account.fullName),
                              account.enabled ? wording::name(account.role)
                                              : Accounts::tr("%1, disabled").arg(wording::name(account.role))});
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
