#include "db/erasing.h"

namespace mesor::db {

std::vector<Id> studiesSharingAFile(Database& database, Id patientId) {
    return database.ids(
        "SELECT id FROM studies WHERE patient_id <> ? AND source_id IN (SELECT source_id FROM studies WHERE patient_id = ?)",
        {patientId, patientId});
}

void erasePatient(Database& database, Id patientId) {
    Transaction transaction(database);
    for (const char* table : {"signed_lengths", "signatures", "downloads", "replays", "results", "listings", "comments",
                              "edits", "readings", "studies_to_upgrade", "studies_to_list"})
        database.run(
            QString("DELETE FROM %1 WHERE study_id IN (SELECT id FROM studies WHERE patient_id = ?)").arg(table),
            {patientId});
    // A report that was signed before its study was moved to someone else carries this patient's name too.
    database.run("DELETE FROM signed_lengths WHERE (study_id, amendment) IN"
                 " (SELECT study_id, amendment FROM signatures WHERE patient_id = ?)",
                 {patientId});
    for (const char* table : {"signatures", "fittings", "studies"})
        database.run(QString("DELETE FROM %1 WHERE patient_id = ?").arg(table), {patientId});
    database.run("DELETE FROM patients WHERE id = ?", {patientId});
    database.run("DELETE FROM sources WHERE NOT EXISTS (SELECT 1 FROM studies WHERE source_id = sources.id)");
    transaction.commit();
}

} // namespace mesor::db
