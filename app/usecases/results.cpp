#include "app/usecases/results.h"

#include "db/edits.h"
#include "db/patients.h"
#include "db/studies.h"

namespace mesor::app {

OpenedStudy loadCase(db::Database& records, db::Id id) {
    db::StoredStudy stored = db::loadStudy(records, id);
    db::StoredReview edits = db::loadReview(records, id);
    return {
        id, stored.patientId, edits.revision,
        makeCase(std::move(stored.study), std::move(edits.review), db::loadPatient(records, stored.patientId).patient)};
}

void refreshResult(db::Database& records, db::Id id) {
    db::storeResult(records, id, loadCase(records, id).subject);
}

db::StoredPatient patientWithCode(db::Database& records, const QString& code, Patient patient) {
    const std::string wanted = code.trimmed().toStdString();
    if (!patient.code.empty() && patient.code != wanted) patient = {};
    patient.code = wanted;
    const std::optional<db::StoredPatient> known = db::findPatient(records, patient.code);
    return known ? *known : db::addPatient(records, patient);
}

} // namespace mesor::app
