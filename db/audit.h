#pragma once

#include "db/database.h"

namespace mesor::db {

/// Patients are referred to by their row's number alone, so that erasing one leaves no identity here.
struct AuditEntry {
    Instant time;
    QString actor;
    QString action; ///< An untranslated word, such as "viewed".
    std::optional<Id> patientId;
    std::optional<Id> studyId;
    QString detail;      ///< Never a user's text about a patient.
    QString patientCode; ///< Looked up when the trail is read; empty once the patient is erased.
};

void addAuditEntry(Database& database, const AuditEntry& entry);
struct AuditFilter {
    QString search; ///< Part of an actor, an action or a patient's code.
    QString actor;
    QString action;
    QString patientCode;
    std::optional<Instant> from, to; ///< `to` is not included.
    std::optional<int> most;
};
/// The latest first.
std::vector<AuditEntry> auditTrail(Database& database, const AuditFilter& filter);

} // namespace mesor::db
