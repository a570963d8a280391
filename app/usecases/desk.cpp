#include "app/usecases/desk.h"

#include "app/usecases/passwords.h"
#include "app/usecases/upgrading.h"
#include "core/wording/clinic_labels.h"
#include "db/accounts.h"
#include "db/audit.h"
#include "db/migrate.h"

#include <QCoreApplication>

namespace mesor::app {
namespace {

struct Desks {
    Q_DECLARE_TR_FUNCTIONS(Desks)
};

// Three tries are free. Then the wait starts at five seconds and doubles, up to a quarter of an hour.
Seconds waitAfter(int failures) {
    return failures < 3 ? Seconds{0} : std::min(Seconds{5 << std::min(failures - 3, 8)}, 15 * oneMinute);
}

} // namespace

Desk::Desk(const QString& location, Clock clock, const QString& serverPassword)
    : m_records(db::openRecords(location, serverPassword)), m_clock(std::move(clock)) {
    upgradeStudies(*m_records);
}

void Desk::open(const QString& location, const QString& serverPassword) {
    m_records = db::openRecords(location, serverPassword);
    signOut();
    upgradeStudies(*m_records);
}

std::function<Desk()> Desk::forAnotherThread() const {
    return [location = m_records->location(), password = m_records->password(), clock = m_clock, user = m_user] {
        Desk same(location, clock, password);
        same.m_user = user;
        return same;
    };
}

WallTime Desk::wallClock() const {
    const Seconds utc = now().time_since_epoch();
    return WallTime{utc + Seconds{QDateTime::fromSecsSinceEpoch(utc.count()).offsetFromUtc()}};
}

bool Desk::hasAccounts() const {
    return !db::loadAccounts(*m_records).empty();
}

void Desk::signIn(const QString& typedName, const QString& password) {
    signOut();
    const std::string name = typedName.trimmed().toCaseFolded().toStdString();
    QString hash;
    {
        // The attempt is counted as a failure before the password is checked. Trying many at once, or cutting one off,
        // then does not avoid the wait.
        db::Transaction transaction(*m_records);
        const db::Failures failures = db::signInFailures(*m_records, name);
        if (const Seconds left = std::min(failures.latest - now(), Seconds{0}) + waitAfter(failures.count);
            left > Seconds{0})
            throw NotAllowed(
                Desks::tr("Too many attempts have failed. Try again in %1 s.").arg(left.count()).toStdString());
        db::setSignInFailures(*m_records, name, {failures.count + 1, now()});
        hash = db::passwordHash(*m_records, name);
        transaction.commit();
    }
    const bool right = passwordMatches(password, hash);
    db::Transaction transaction(*m_records);
    db::addAuditEntry(*m_records,
                      {now(), hash.isEmpty() ? QString("?") : qs(name), right ? "signed in" : "failed to sign in"});
    if (right) db::setSignInFailures(*m_records, name, {});
    transaction.commit();
    if (!right) throw NotAllowed(Desks::tr("The name or the password is wrong.").toStdString());
    m_user = name;
}

std::optional<Account> Desk::user() const {
    for (const Account& account : db::loadAccounts(*m_records))
        if (account.name == m_user && account.enabled) return account;
    return std::nullopt;
}

std::function<bool(Permission)> Desk::permissions() const {
    if (const std::optional<Account> account = isSignedIn() ? user() : std::nullopt)
        return [account = *account](Permission permission) { return allows(account, permission); };
    return [open = !hasAccounts()](Permission) { return open; };
}

bool Desk::may(Permission permission) const {
    return permissions()(permission);
}

void Desk::require(Permission permission) const {
    if (may(permission)) return;
    const std::optional<Account> account = user();
    throw NotAllowed((account ? Desks::tr("This is not allowed for your role (%1).").arg(wording::rolesOf(*account))
                              : Desks::tr("These records have accounts. Sign in first."))
                         .toStdString());
}

QString Desk::actor() const {
    return m_user.empty() ? '(' + qEnvironmentVariable("USER", qEnvironmentVariable("USERNAME", "local")) + ')'
                          : qs(m_user);
}

void Desk::audit(const char* action, About about, const QString& detail) const {
    db::addAuditEntry(*m_records, {now(), actor(), action, about.patient, about.study, detail});
}

void Desk::auditAccess(const char* action, About about, const QString& detail) const {
    try {
        audit(action, about, detail);
    } catch (const Refusal&) {
        if (hasAccounts()) throw;
    }
}

Instant Desk::systemTime() {
    return std::chrono::floor<Seconds>(std::chrono::system_clock::now());
}

} // namespace mesor::app
