#include "db/upgrades.h"

#include "core/storage/documents.h"

namespace mesor::db {

bool hasStudiesToUpgrade(Database& database) {
    return database
        .first("SELECT 1 FROM studies_to_upgrade UNION ALL SELECT 1 FROM studies_to_list"
               " UNION ALL SELECT 1 FROM studies_with_an_index LIMIT 1")
        .has_value();
}

std::vector<StudyToUpgrade> studiesToUpgrade(Database& database) {
    std::vector<StudyToUpgrade> studies;
    if (!database.first("SELECT 1 FROM studies_to_upgrade LIMIT 1")) return studies;
    for (const Row& row :
         database.query("SELECT s.id, s.source_id, s.stored_utc, d.drift FROM studies_to_upgrade u"
                        " JOIN studies s ON s.id = u.study_id LEFT JOIN"
                        " (SELECT study_id, MAX(clock_drift_s) AS drift FROM downloads GROUP BY study_id) d"
                        " ON d.study_id = s.id ORDER BY s.source_id, s.id"))
        studies.push_back({row[0].id(), row[1].id(), row[2].instant(), row[3].maybe(&Value::seconds)});
    return studies;
}

bool takeStudyToUpgrade(Database& database, Id id) {
    return database.run("DELETE FROM studies_to_upgrade WHERE study_id = ?", {id}) == 1;
}

std::vector<Id> studiesWithAnIndexToPlace(Database& database) {
    return database.ids(
        "SELECT s.id FROM studies_with_an_index i JOIN studies s ON s.id = i.study_id ORDER BY s.source_id, s.id");
}

void takeStudyWithAnIndex(Database& database, Id id) {
    database.run("DELETE FROM studies_with_an_index WHERE study_id = ?", {id});
}

void setOrigin(Database& database, Id id, const Origin& origin) {
    database.run("UPDATE studies SET origin = ? WHERE id = ?", {documentText(toJson(origin)), id});
}

} // namespace mesor::db
