#pragma once

#include "app/usecases/desk.h"
#include "core/wording/text_table.h"
#include "db/audit.h"

namespace mesor::app {

std::vector<Account> accounts(Desk& desk);

/// Adds an account or changes the one of that name; an empty password keeps the old one. The first account turns
/// accounts on. There is always an administrator who can sign in.
void saveAccount(Desk& desk, Account account, const QString& password);
void changeOwnPassword(Desk& desk, const QString& oldPassword, const QString& newPassword);
/// Removes every account, so that the records need no sign-in.
void turnAccountsOff(Desk& desk);

std::vector<db::AuditEntry> auditTrail(Desk& desk, const db::AuditFilter& filter);
/// Writes the entries as CSV, the earliest first, and returns how many.
int exportAuditTrail(Desk& desk, const db::AuditFilter& filter, const QString& path);
/// Limits the filter to these days, on this computer's clock.
db::AuditFilter withDays(db::AuditFilter filter, std::optional<QDate> first, std::optional<QDate> last);

wording::TextTable accountsTable(const std::vector<Account>& accounts);
wording::TextTable auditTable(const std::vector<db::AuditEntry>& entries);

} // namespace mesor::app
