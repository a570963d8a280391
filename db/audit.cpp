#include "db/audit.h"

#include "db/patients.h"

#include <climits>

namespace mesor::db {

void addAuditEntry(Database& database, const AuditEntry& entry) {
    database.run("INSERT INTO audit (time_utc, actor, action, patient_id, study_id, detail) VALUES (?, ?, ?, ?, ?, ?)",
                 {entry.time, entry.actor, entry.action, entry.patientId, entry.studyId, entry.detail});
}

std::vector<AuditEntry> auditTrail(Database& database, const QString& search, std::optional<int> most) {
    std::vector<AuditEntry> entries;
    for (const Row& row : database.query(
             "SELECT a.time_utc, a.actor, a.action, a.patient_id, a.study_id, a.detail, p.code FROM audit a"
             " LEFT JOIN patients p ON p.id = a.patient_id"
             " WHERE LOWER(a.actor || ' ' || a.action || ' ' || COALESCE(p.code, '')) LIKE LOWER(?) ESCAPE '!'"
             " ORDER BY a.id DESC LIMIT ?",
             {containing(search.trimmed()), most.value_or(INT_MAX)}))
        entries.push_back({row[0].instant(), row[1].text(), row[2].text(), row[3].maybe(&Value::id),
                           row[4].maybe(&Value::id), row[5].text(), row[6].text()});
    return entries;
}

} // namespace mesor::db
