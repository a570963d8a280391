#include "app/usecases/reviewing.h"

#include "app/usecases/order_matching.h"
#include "app/usecases/patient_changes.h"
#include "app/usecases/results.h"
#include "core/clinic/identity.h"
#include "core/interpretation/checks.h"
#include "db/edits.h"
#include "db/orders.h"
#include "db/outbox.h"
#include "db/studies.h"

#include <QCoreApplication>

namespace mesor::app {

OpenedStudy reloadStudy(Desk& desk, db::Id id) {
    const db::Transaction transaction(desk.records(), db::Transaction::Mode::Read);
    desk.require(Permission::ViewPatients);
    return loadCase(desk.records(), id);
}

OpenedStudy openStudy(Desk& desk, db::Id id) {
    OpenedStudy opened = reloadStudy(desk, id);
    desk.auditAccess("viewed", {opened.patientId, id});
    return opened;
}

Permission permissionFor(const Review& before, const Review& after) {
    AnalysisSettings settings = before.settings;
    // Changing the settings takes the permission to review, with three exceptions that are applied to this copy first.
    // Daily sleep times are kept in the settings, but count as diary notes.
    settings.dailySleep = after.settings.dailySleep;
    // A band that nobody chose changes by itself when the date is corrected.
    if (!settings.bandChosen && before.clock.days != after.clock.days) settings.band = after.settings.band;
    // A chosen span moves by itself when the clock is corrected.
    if (const Seconds moved = after.clock.total() - before.clock.total(); moved != Seconds{0})
        for (std::optional<WallTime>* end : {&settings.span.from, &settings.span.to})
            if (*end) **end += moved;
    const bool judgement = settings != after.settings || before.exclusions != after.exclusions ||
                           before.takenIn != after.takenIn || before.chosenValues != after.chosenValues ||
                           before.conclusion != after.conclusion || before.verdict != after.verdict;
    return judgement ? Permission::Review : Permission::EnterNotes;
}

int saveReview(Desk& desk, db::Id id, int basedOnRevision, const Review& review, const QString& action) {
    db::Transaction transaction(desk.records());
    desk.require(Permission::EnterNotes);
    Review toStore = review;
    if (const db::StoredReview current = db::loadReview(desk.records(), id); current.revision == basedOnRevision) {
        desk.require(permissionFor(current.review, review));
        const db::StoredStudy stored = db::loadStudy(desk.records(), id);
        const Patient patient = db::loadPatient(desk.records(), stored.patientId).patient;
        checkReview(current.review, review, stored.study, patient, desk.now());
        // Another date may give the patient another age, and the band is picked by age.
        if (review.clock.days != current.review.clock.days)
            toStore = withMatchingBand(desk.records(), review, stored.study, patient);
    }
    const int revision = addRevision(desk, id, basedOnRevision, toStore, action);
    transaction.commit();
    return revision;
}

void moveStudy(Desk& desk, db::Id id, const QString& patientCode) {
    db::Database& records = desk.records();
    db::Transaction transaction(records);
    desk.require(Permission::EnterNotes);
    const OpenedStudy before = loadCase(records, id);
    const db::Id patientId = recipientOf(desk, patientCode).stored.id;
    if (patientId == before.patientId)
        refuse(QCoreApplication::translate("Reviewing", "The study is already filed under this patient."));
    db::setOwner(records, id, patientId);
    db::partFromRequest(records, id);
    Review review = partedFromOrder(records, id, before.subject.review);
    if (const std::optional<Order> order = orderForStudy(records, patientId, {}, before.subject.study, review)) {
        db::setStudyOfOrder(records, order->id, id);
        review = withOrder(desk, review, *order);
    }
    db::markDeliveriesUnderOtherCodes(records, patientId);
    desk.audit("moved", {before.patientId, id}, "from this patient");
    desk.audit("moved", {patientId, id}, "to this patient");
    // Where the file's name and birth date are the new patient's, the move itself says that its code is of no account.
    Patient named = before.subject.study.origin.named.get().value_or(Patient());
    const Patient owner = db::loadPatient(records, patientId).patient;
    review.identityConfirmed = codeKey(std::exchange(named.code, {})) != codeKey(owner.code) && named.birthDate &&
                               !named.familyName.empty() && !differsFromRecord(named, owner);
    // A band that was built from the previous patient's own studies says nothing about the new patient, so one is
    // picked afresh.
    if (review.settings.band && review.settings.band->people == 1) review.settings.bandChosen = false;
    addRevision(desk, id, before.revision, withMatchingBand(records, review, before.subject.study, owner),
                QCoreApplication::translate("Reviewing", "Move to another patient"));
    transaction.commit();
}

std::vector<WorklistEntry> listStudies(Desk& desk, const db::WorklistFilter& filter) {
    desk.require(Permission::ViewPatients);
    return db::findStudies(desk.records(), filter);
}

} // namespace mesor::app
