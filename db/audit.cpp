#include "db/audit.h"

#include "db/patients.h"

#include <climits>

namespace mesor::db {

void addAuditEntry(Database& database, const AuditEntry& entry) {
    database.run("INSERT INTO audit (time_utc, actor, action, patient_id, study_id, detail) VALUES (?, ?, ?, ?, ?, ?)",
                 {entry.time, entry.actor, entry.action, entry.patientId, entry.studyId, entry.detail});
}

std::vector<AuditEntry> auditTrail(Database& database, const AuditFilter& filter) {
    QString sql = "SELECT a.time_utc, a.actor, a.action, a.patient_id, a.study_id, a.detail, p.code FROM audit a"
                  " LEFT JOIN patients p ON p.id = a.patient_id WHERE 1 = 1";
    Row values;
    const auto require = [&](bool wanted, const char* condition, const Value& value) {
        if (!wanted) return;
        sql += QString(" AND ") + condition;
        values.push_back(value);
    };
    require(!filter.search.isEmpty(),
            "LOWER(a.actor || ' ' || a.action || ' ' || COALESCE(p.code, '')) LIKE LOWER(?) ESCAPE '!'",
            containing(filter.search.trimmed()));
    require(!filter.actor.isEmpty(), "LOWER(a.actor) = LOWER(?)", filter.actor.trimmed());
    require(!filter.action.isEmpty(), "a.action = ?", filter.action);
    const auto patient =
        filter.patientCode.isEmpty() ? std::nullopt : findPatient(database, filter.patientCode.trimmed().toStdString());
    require(!filter.patientCode.isEmpty(), "COALESCE(p.merged_into, p.id) = ?", patient ? patient->id : Id{0});
    require(filter.from.has_value(), "a.time_utc >= ?", filter.from);
    require(filter.to.has_value(), "a.time_utc < ?", filter.to);
    values.emplace_back(filter.most.value_or(INT_MAX));
    std::vector<AuditEntry> entries;
    for (const Row& row : database.query(sql + " ORDER BY a.id DESC LIMIT ?", values))
        entries.push_back({row[0].instant(), row[1].text(), row[2].text(), row[3].maybe(&Value::id),
                           row[4].maybe(&Value::id), row[5].text(), row[6].text()});
    return entries;
}

} // namespace mesor::db
