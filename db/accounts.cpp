#include "db/accounts.h"

#include "core/formats/sha256.h"
#include "core/storage/codes.h"

namespace mesor::db {
namespace {

// People type their password into the name field now and then, so failures are kept under a short hash of the name.
QString hashedName(const std::string& name) {
    return sha256Text(QByteArray::fromStdString(name)).left(6);
}

} // namespace

std::vector<Account> loadAccounts(Database& database) {
    std::vector<Account> accounts;
    for (const Row& row :
         database.query("SELECT name, full_name, role, enabled, second_role FROM accounts ORDER BY name")) {
        const std::optional<Role> role = fromCode<Role>(row[2].utf8());
        accounts.push_back({row[0].utf8(), row[1].utf8(), role.value_or(Role::Technician), role && row[3].flag(),
                            fromCode<Role>(row[4].utf8())});
    }
    return accounts;
}

void storeAccount(Database& database, const Account& account) {
    database.run(
        "INSERT INTO accounts (name, full_name, role, enabled, second_role, password_hash) VALUES (?, ?, ?, ?, ?, '') ON CONFLICT (name)"
        " DO UPDATE SET full_name = excluded.full_name, role = excluded.role, enabled = excluded.enabled, second_role = excluded.second_role",
        {account.name, account.fullName, codeOf(account.role), account.enabled,
         account.secondRole ? Value(codeOf(*account.secondRole)) : std::nullopt});
}

bool haveSameAccounts(Database& one, Database& other) {
    const auto accountsIn = [](Database& database) {
        QStringList cells;
        for (const Row& row : database.query("SELECT * FROM accounts ORDER BY name"))
            for (const Value& value : row)
                cells << value.text();
        return cells;
    };
    return accountsIn(one) == accountsIn(other);
}

void removeAllAccounts(Database& database) {
    database.run("DELETE FROM accounts");
}

QString passwordHash(Database& database, const std::string& name) {
    const auto row = database.first("SELECT password_hash FROM accounts WHERE name = ? AND enabled = 1", {name});
    return row ? row->at(0).text() : QString();
}

void setPasswordHash(Database& database, const std::string& name, const QString& hash) {
    database.run("UPDATE accounts SET password_hash = ? WHERE name = ?", {hash, name});
}

Failures signInFailures(Database& database, const std::string& name) {
    const auto row =
        database.first("SELECT failures, latest_utc FROM sign_in_failures WHERE name_key = ?", {hashedName(name)});
    return row ? Failures{row->at(0).integer(), row->at(1).instant()} : Failures();
}

void setSignInFailures(Database& database, const std::string& name, Failures failures) {
    database.run("DELETE FROM sign_in_failures WHERE name_key = ?", {hashedName(name)});
    if (failures.count > 0)
        database.run("INSERT INTO sign_in_failures (name_key, failures, latest_utc) VALUES (?, ?, ?)",
                     {hashedName(name), failures.count, failures.latest});
}

} // namespace mesor::db
