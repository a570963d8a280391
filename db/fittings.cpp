#include "db/fittings.h"

#include "core/storage/documents.h"
#include "db/patients.h"

namespace mesor::db {

void addFitting(Database& database, const Fitting& fitting) {
    database.run(
        "INSERT INTO fittings (token, patient_id, unit_model, unit_serial, simulated, start_wall, schedule, notes, worn)"
        " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
        {fitting.token, Id{fitting.patientId}, fitting.unitModel, fitting.unitSerial, fitting.simulated, fitting.start,
         fitting.schedule ? Value(documentText(toJson(*fitting.schedule))) : std::nullopt,
         documentText(toJson(fitting.notes)), fitting.worn});
}

void confirmFitting(Database& database, const Fitting& fitting) {
    database.run("UPDATE fittings SET worn = CASE WHEN token = ? THEN 1 ELSE 0 END WHERE unit_serial = ?",
                 {fitting.token, fitting.unitSerial});
}

void setFittingNotes(Database& database, const std::string& token, const Review& notes) {
    database.run("UPDATE fittings SET notes = ? WHERE token = ?", {documentText(toJson(notes)), token});
}

void endFitting(Database& database, const std::string& token, bool cancelled) {
    database.run("UPDATE fittings SET worn = 0, cancelled = ? WHERE token = ?", {cancelled, token});
}

std::optional<Fitting> fittingWithToken(Database& database, const std::string& token) {
    const std::vector<Fitting> found =
        token.empty() ? std::vector<Fitting>() : fittingsWhere(database, "f.token = ?", {token});
    return found.empty() ? std::nullopt : std::optional(found.front());
}

std::vector<Fitting> fittingsWhere(Database& database, const QString& condition, const Row& values) {
    const QString sql =
        QString(
            "SELECT f.token, f.unit_model, f.unit_serial, f.simulated, f.start_wall, f.schedule, f.notes, f.worn,"
            " f.cancelled, %1 FROM fittings f JOIN patients p ON p.id = f.patient_id WHERE %2 ORDER BY f.start_wall DESC")
            .arg(patientColumns, condition);
    std::vector<Fitting> fittings;
    for (const Row& row : database.query(sql, values)) {
        StoredPatient stored = patientIn(row, 9);
        fittings.push_back(
            {row[0].utf8(), stored.id, std::move(stored.patient), row[1].utf8(), row[2].utf8(), row[3].flag(),
             row[4].wall(), row[5].isNull() ? std::nullopt : std::optional(scheduleFrom(parseDocument(row[5].text()))),
             withNotesOfFitting({}, reviewFrom(parseDocument(row[6].text()))), row[7].flag(), row[8].flag()});
    }
    return fittings;
}

} // namespace mesor::db
