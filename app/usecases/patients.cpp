#include "app/usecases/patients.h"

#include "app/usecases/results.h"
#include "db/studies.h"

#include <QCoreApplication>

namespace mesor::app {

db::StoredPatient openPatient(Desk& desk, db::Id id) {
    desk.require(Permission::ViewPatients);
    db::StoredPatient stored = db::loadPatient(desk.records(), id);
    desk.auditReading("viewed", {id});
    return stored;
}

std::optional<db::StoredPatient> patientByCode(Desk& desk, const QString& code) {
    desk.require(Permission::ViewPatients);
    return db::findPatient(desk.records(), code.trimmed().toStdString());
}

std::vector<WorklistEntry> worklist(Desk& desk, const db::WorklistFilter& filter) {
    db::Database& records = desk.records();
    desk.require(Permission::ViewPatients);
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
    desk.require(Permission::EnterNotes);
    if (const auto born = stored.patient.birthDate; born && std::chrono::sys_days{*born} > desk.now() + oneDay)
        refuse(QCoreApplication::translate("Patients", "The birth date lies in the future."));
    // Limits decide the verdict, so they are the doctor's.
    if (stored.patient.ownLimits !=
        (stored.id == 0 ? std::nullopt : db::loadPatient(records, stored.id).patient.ownLimits))
        desk.require(Permission::Review);
    db::StoredPatient saved =
        stored.id == 0 ? db::addPatient(records, stored.patient) : db::updatePatient(records, stored);
    desk.audit("changed", {saved.id}, stored.id == 0 ? "new patient" : "details");
    for (const db::Id study : db::studiesOf(records, saved.id)) {
        const OpenedStudy opened = loadCase(records, study);
        const Review review = withMatchingBand(records, opened.subject.review, opened.subject.study, saved.patient);
        if (!opened.standing.isSigned && review != opened.subject.review)
            addRevision(desk, study, opened.revision, review,
                        QCoreApplication::translate("Patients", "Pick the band for sex and age"));
        else
            refreshResult(records, study);
    }
    transaction.commit();
    return saved;
}

} // namespace mesor::app
