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

std::vector<WorklistEntry> worklist(Desk& desk, const db::WorklistFilter& filter) {
    db::Database& records = desk.records();
    std::vector<WorklistEntry> entries;
    if (filter.state.value_or(StudyState::OnPatient) == StudyState::OnPatient)
        entries = db::findFittings(records, filter);
    std::ranges::move(db::findStudies(records, filter), std::back_inserter(entries));
    if (!filter.state && std::ssize(entries) < filter.most.value_or(INT_MAX))
        std::ranges::move(db::findPatientsWithoutStudies(records, filter), std::back_inserter(entries));
    return entries;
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
