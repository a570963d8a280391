#pragma once

// The folder app/usecases holds what a user can do with Mesor, as plain functions: import, download, review, sign,
// export and so on, one subject to a file. The window and the command line both call these functions, and neither
// writes to the records by itself.
//
// Most of them take a Desk, which is the open records, the person who is signed in, and the clock. One that changes the
// records opens a transaction, asks the desk for permission, makes the change through db/, adds to the audit trail and
// commits. results.h has the steps that several of them share, and unit_session.h is how they reach a cuff unit.

#include "core/clinic/account.h"
#include "db/database.h"

#include <functional>

namespace mesor::app {

/// The signed-in person's role does not allow the action, or nobody is signed in.
class NotAllowed : public Refusal {
public:
    using Refusal::Refusal;
};

/// What an entry in the audit trail is about.
struct About {
    std::optional<db::Id> patient;
    std::optional<db::Id> study;
};

/// Someone at work on a set of records. Every use case starts from one, in the window and on the command line alike,
/// and asks it for permission.
class Desk {
public:
    using Clock = std::function<Instant()>;

    explicit Desk(const QString& location, Clock clock = systemTime, const QString& serverPassword = {});
    /// Goes over to other records, with nobody signed in. If they are refused, the present ones stay open.
    void open(const QString& location, const QString& serverPassword = {});
    /// Returns a function that opens the same desk on a connection of its own, since a connection serves only the
    /// thread that opened it. The function does not need this desk.
    [[nodiscard]] std::function<Desk()> forAnotherThread() const;

    [[nodiscard]] db::Database& records() const { return *m_records; }
    [[nodiscard]] Instant now() const { return m_clock(); }
    /// The time on this computer's clock.
    [[nodiscard]] WallTime wallClock() const;

    /// Without accounts, anyone at the desk may do anything.
    [[nodiscard]] bool hasAccounts() const;
    /// Refuses a wrong name or password, and any attempt too soon after repeated failures.
    void signIn(const QString& name, const QString& password);
    void signOut() { m_user.clear(); }
    /// The signed-in account. It is read from the records each time, so that a change of role holds at once, at every
    /// desk.
    [[nodiscard]] std::optional<Account> user() const;
    [[nodiscard]] bool isSignedIn() const { return !m_user.empty(); }
    /// Takes over who is signed in at another desk of the same program.
    void continueAs(const std::string& signedIn) { m_user = signedIn; }
    [[nodiscard]] const std::string& signedInName() const { return m_user; }
    /// Returns a function that answers like may(), for asking about many permissions at once.
    [[nodiscard]] std::function<bool(Permission)> permissions() const;
    [[nodiscard]] bool may(Permission permission) const;
    void require(Permission permission) const;

    /// The account's name; without accounts, the system's name for the user.
    [[nodiscard]] QString actor() const;
    /// Adds to the audit trail, in the caller's transaction.
    void audit(const char* action, About about = {}, const QString& detail = {}) const;
    /// Like audit(), for an action that changes nothing in the records. Without accounts the action goes ahead even
    /// where the trail cannot be written, so that records on a full or read-only disk can still be read.
    void auditAccess(const char* action, About about = {}, const QString& detail = {}) const;

    static Instant systemTime();

private:
    std::unique_ptr<db::Database> m_records;
    Clock m_clock;
    std::string m_user;
};

} // namespace mesor::app
