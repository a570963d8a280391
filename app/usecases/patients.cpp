#include "app/usecases/patients.h"

#include "app/usecases/results.h"
#include "core/interpretation/checks.h"
#include "db/studies.h"

#include <QCoreApplication>

namespace mesor::app {

db::StoredPatient openPatient(Desk& desk, db::Id id) {
    desk.require(Permission::ViewPatients);
    db::StoredPatient stored = db::loadPatient(desk.records(), id);
    desk.auditAccess("viewed", {id});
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
    std::vector<WorklistEntry> studies = db::findStudies(records, filter);
    if (filter.order.key == WorklistOrder::Key::Urgent &&
        filter.state.value_or(StudyState::ToReview) == StudyState::ToReview) {
        db::WorklistFilter waiting = filter;
        waiting.state = StudyState::ToReview;
        waiting.urgentOnly = true;
        const std::vector<WorklistEntry> urgent = db::findStudies(records, waiting);
        entries.insert(entries.begin(), urgent.begin(), urgent.end());
        std::erase_if(studies,
                      [](const WorklistEntry& entry) { return entry.urgent && entry.state == StudyState::ToReview; });
    }
    std::ranges::move(studies, std::back_inserter(entries));
    if (!filter.state && std::ssize(entries) < filter.most.value_or(INT_MAX))
        std::ranges::move(db::findPatientsWithoutStudies(records, filter), std::back_inserter(entries));
    return entries;
}

StageCounts countStages(Desk& desk, const QString& search) {
    desk.require(Permission::ViewPatients);
    return db::countStages(desk.records(), search);
}

std::vector<PatientEntry> listPatients(Desk& desk, const db::WorklistFilter& filter) {
    desk.require(Permission::ViewPatients);
    return db::findPatients(desk.records(), filter);
}

db::StoredPatient savePatient(Desk& desk, const db::StoredPatient& stored) {
    db::Database& records = desk.records();
    db::Transaction transaction(records);
    desk.require(Permission::EnterNotes);
    const Patient before = stored.id == 0 ? Patient() : db::loadPatient(records, stored.id).patient;
    if (const auto born = stored.patient.birthDate; born && born != before.birthDate) {
        const std::vector<WorklistEntry> studies = db::findStudies(records, {.patientId = stored.id});
        if (studies.empty()) checkBirthDate(*born, std::nullopt, desk.now());
        for (const WorklistEntry& study : studies)
            checkBirthDate(*born, study.start->wall, desk.now());
    }
    // A patient's own limits decide the verdict, so changing them takes the permission to review.
    if (stored.patient.ownLimits != before.ownLimits) desk.require(Permission::Review);
    db::StoredPatient saved =
        stored.id == 0 ? db::addPatient(records, stored.patient) : db::updatePatient(records, stored);
    desk.audit("changed", {saved.id}, stored.id == 0 ? "new patient" : "details");
    for (const db::Id study : db::studiesOf(records, saved.id)) {
        const OpenedStudy opened = loadCase(records, study);
        const Review review = withMatchingBand(records, opened.subject.review, opened.subject.study, saved.patient);
        if (!opened.signing.isSigned && review != opened.subject.review)
            addRevision(desk, study, opened.revision, review,
                        QCoreApplication::translate("Patients", "Pick the band for sex and age"));
        else
            refreshResult(records, study);
    }
    transaction.commit();
    return saved;
}

} // namespace mesor::app
