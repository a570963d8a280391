#include "db/worklist.h"

#include "core/storage/codes.h"
#include "db/patients.h"

namespace mesor::db {
namespace {

QString patientConditions(const WorklistFilter& filter, Row& values) {
    QString sql;
    for (const QString& word :
         searchable(filter.search).replace(',', ' ').simplified().split(' ', Qt::SkipEmptyParts)) {
        sql += " AND p.search_text LIKE ? ESCAPE '!'";
        values.emplace_back(containing(word));
    }
    if (filter.patientId) {
        sql += " AND p.id = ?";
        values.emplace_back(*filter.patientId);
    }
    return sql;
}

QString limit(const WorklistFilter& filter, Row& values) {
    if (!filter.most) return {};
    values.emplace_back(*filter.most);
    return " LIMIT ?";
}

} // namespace

std::vector<WorklistEntry> findStudies(Database& database, const WorklistFilter& filter) {
    Row values;
    QString sql = QString("SELECT s.id, s.state, s.start_wall, s.start_offset, s.name, s.simulated, r.valid, r.outcome,"
                          " r.systolic, r.diastolic, r.headline, r.urgent, r.provisional, r.findings, r.cautions, %1"
                          " FROM studies s JOIN patients p ON p.id = s.patient_id"
                          " JOIN results r ON r.study_id = s.id WHERE 1 = 1")
                      .arg(patientColumns);
    sql += patientConditions(filter, values);
    if (filter.state) {
        sql += " AND s.state = ?";
        values.emplace_back(codeOf(*filter.state));
    }
    if (filter.urgentOnly) sql += " AND s.id IN (SELECT study_id FROM results WHERE urgent = 1)";
    if (filter.signedSince) {
        sql += " AND s.id IN (SELECT study_id FROM signatures WHERE signed_utc >= ?)";
        values.emplace_back(*filter.signedSince);
    }
    sql += " ORDER BY s.start_wall DESC, s.id DESC" + limit(filter, values);

    std::vector<WorklistEntry> entries;
    for (const Row& row : database.query(sql, values)) {
        StoredPatient stored = patientIn(row, 15);
        entries.push_back(
            {.patientId = stored.id,
             .patient = std::move(stored.patient),
             .studyId = row[0].id(),
             .state = fromCode<StudyState>(row[1].utf8()),
             .start = Stamp{row[2].wall(), row[3].maybe(&Value::seconds)},
             .studyName = row[4].utf8(),
             .valid = row[6].integer(),
             .mean = row[8].isNull() ? std::nullopt : std::optional(Pressure{row[8].number(), row[9].number()}),
             .outcome = fromCode<Outcome>(row[7].utf8()),
             .simulated = row[5].flag(),
             .headline = row[10].utf8(),
             .urgent = row[11].flag(),
             .provisional = row[12].flag(),
             .findings = row[13].words(),
             .cautions = row[14].words()});
    }
    return entries;
}

std::vector<WorklistEntry> findFittings(Database& database, const WorklistFilter& filter) {
    Row values;
    QString sql =
        QString(
            "SELECT f.start_wall, f.simulated, %1 FROM fittings f JOIN patients p ON p.id = f.patient_id WHERE f.worn = 1")
            .arg(patientColumns);
    sql += patientConditions(filter, values) + " ORDER BY f.start_wall DESC";
    std::vector<WorklistEntry> entries;
    for (const Row& row : database.query(sql, values)) {
        StoredPatient stored = patientIn(row, 2);
        entries.push_back({.patientId = stored.id,
                           .patient = std::move(stored.patient),
                           .state = StudyState::OnPatient,
                           .start = Stamp{row[0].wall()},
                           .simulated = row[1].flag()});
    }
    return entries;
}

std::vector<WorklistEntry> findPatientsWithoutStudies(Database& database, const WorklistFilter& filter) {
    Row values;
    QString sql =
        QString("SELECT %1 FROM patients p WHERE NOT EXISTS (SELECT 1 FROM studies s WHERE s.patient_id = p.id)"
                " AND p.id NOT IN (SELECT patient_id FROM fittings WHERE worn = 1)")
            .arg(patientColumns);
    sql += patientConditions(filter, values);
    sql += " ORDER BY p.id DESC" + limit(filter, values);
    std::vector<WorklistEntry> entries;
    for (const Row& row : database.query(sql, values)) {
        StoredPatient stored = patientIn(row);
        entries.push_back({.patientId = stored.id, .patient = std::move(stored.patient)});
    }
    return entries;
}

} // namespace mesor::db
