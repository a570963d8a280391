#pragma once

#include "core/clinic/account.h"
#include "db/database.h"

namespace mesor::db {

std::vector<Account> loadAccounts(Database& database);
/// Adds the account, or changes the one of that name.
void storeAccount(Database& database, const Account& account);
/// With the same roles and passwords.
bool haveSameAccounts(Database& one, Database& other);
void removeAllAccounts(Database& database);
QString passwordHash(Database& database, const std::string& name);
void setPasswordHash(Database& database, const std::string& name, const QString& hash);

struct Failures {
    int count = 0;
    Instant latest;
};
/// Failed sign-ins are counted for unknown names too, so that the wait after them does not reveal which accounts exist.
Failures signInFailures(Database& database, const std::string& name);
void setSignInFailures(Database& database, const std::string& name, Failures failures);

} // namespace mesor::db
