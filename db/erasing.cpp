#include "db/erasing.h"

#include "db/orders.h"
#include "db/sources.h"

namespace mesor::db {
namespace {

const QStringList partsOfAStudy{
    "outbox",   "signed_lengths", "signatures",          "downloads",       "replays",
    "results",  "listings",       "translated_listings", "comments",        "edits",
    "readings", "earlier_files",  "studies_to_upgrade",  "studies_to_list", "studies_with_an_index"};
constexpr qint64 largestTableToRewrite = 1'000'000'000;

void removeStudiesBy(Database& database, const QString& column, Id id) {
    for (const QString& table : partsOfAStudy)
        database.run(
            QString("DELETE FROM %1 WHERE study_id IN (SELECT id FROM studies WHERE %2 = ?)").arg(table, column), {id});
    database.run(QString("DELETE FROM studies WHERE %1 = ?").arg(column), {id});
    dropUnusedSources(database);
}

} // namespace

void removeStudy(Database& database, Id studyId) {
    Transaction transaction(database);
    partFromOrder(database, studyId);
    partFromRequest(database, studyId);
    removeStudiesBy(database, "id", studyId);
    transaction.commit();
}

void erasePatient(Database& database, Id patientId) {
    Transaction transaction(database);
    for (const char* table : {"orders", "practice_requests"})
        database.run(QString("DELETE FROM %1 WHERE patient_id = ?").arg(table), {patientId});
    removeStudiesBy(database, "patient_id", patientId);
    for (const Id id :
         database.ids("SELECT id FROM patients WHERE id = ? OR merged_into = ?", {patientId, patientId})) {
        // A report that was signed before its study was moved to someone else carries this patient's name too.
        database.run("DELETE FROM signed_lengths WHERE (study_id, amendment) IN"
                     " (SELECT study_id, amendment FROM signatures WHERE patient_id = ?)",
                     {id});
        for (const char* table : {"outbox", "signatures", "fittings"})
            database.run(QString("DELETE FROM %1 WHERE patient_id = ?").arg(table), {id});
        database.run("DELETE FROM patients WHERE id = ?", {id});
    }
    transaction.commit();
}

bool clearDeletedRows(Database& database) {
    if (!database.onServer()) return true;
    bool all = true;
    for (const QString& table :
         QStringList{"patients", "studies", "fittings", "sources", "inbox", "orders"} + partsOfAStudy) {
        const QString fileAndSize =
            QString("SELECT pg_relation_filenode('%1'), pg_total_relation_size('%1')").arg(table);
        try {
            // The server passes over a table that is not ours with a mere warning, so the proof is that its file is
            // new.
            const Row before = database.query(fileAndSize).at(0);
            if (before[1].id() <= largestTableToRewrite) database.run("VACUUM (FULL, ANALYZE) " + table);
            all = all && database.query(fileAndSize).at(0)[0].id() != before[0].id();
        } catch (const Refusal&) {
            all = false;
        }
    }
    return all;
}

} // namespace mesor::db
