#include "app/usecases/patients.h"

#include "app/usecases/results.h"
#include "db/studies.h"

namespace mesor::app {

db::StoredPatient openPatient(Desk& desk, db::Id id) {
    return db::loadPatient(desk.records(), id);
}

std::optional<db::StoredPatient> patientByCode(Desk& desk, const QString& code) {
    return db::findPatient(desk.records(), code.trimmed().toStdString());
}

std::vector<WorklistEntry> listPatientsWithoutStudies(Desk& desk, const db::WorklistFilter& filter) {
    return db::findPatientsWithoutStudies(desk.records(), filter);
}

db::StoredPatient savePatient(Desk& desk, const db::StoredPatient& stored) {
    db::Database& records = desk.records();
    db::Transaction transaction(records);
    db::StoredPatient saved =
        stored.id == 0 ? db::addPatient(records, stored.patient) : db::updatePatient(records, stored);
    for (const db::Id study : db::studiesOf(records, saved.id))
        refreshResult(records, study);
    transaction.commit();
    return saved;
}

} // namespace mesor::app
