#include "app/usecases/patients.h"

#include "app/usecases/orders.h"
#include "app/usecases/patient_changes.h"
#include "app/usecases/results.h"
#include "core/clinic/identity.h"
#include "core/clinic/merging.h"
#include "core/interpretation/checks.h"
#include "core/wording/conclusion.h"
#include "core/wording/delivery_words.h"
#include "core/wording/fitting_words.h"
#include "core/wording/language.h"
#include "db/orders.h"
#include "db/studies.h"
#include "db/upgrades.h"

#include <QCoreApplication>

namespace mesor::app {
namespace {

struct PatientsText {
    Q_DECLARE_TR_FUNCTIONS(Patients)
};

int signedStudiesOf(Desk& desk, db::Id patient) {
    return static_cast<int>(
        db::findStudies(desk.records(), {.state = StudyState::Signed, .patientId = patient}).size());
}

void checkBirthDateOf(Desk& desk, db::Id patient, std::chrono::year_month_day born) {
    const std::vector<WorklistEntry> studies = db::findStudies(desk.records(), {.patientId = patient});
    if (studies.empty()) checkBirthDate(born, std::nullopt, desk.now());
    for (const WorklistEntry& study : studies)
        checkBirthDate(born, study.start->wall, desk.now());
}

void checkDetails(Desk& desk, const db::StoredPatient& before, const Patient& after) {
    if (after.code != before.patient.code)
        if (const auto other = db::findPatient(desk.records(), after.code); other && other->id != before.id)
            refuse(PatientsText::tr("Another patient already has this code."));
    if (after.birthDate && after.birthDate != before.patient.birthDate)
        checkBirthDateOf(desk, before.id, *after.birthDate);
    // A patient's own limits decide the verdict, so changing them takes the permission to review.
    if (after.ownLimits != before.patient.ownLimits) desk.require(Permission::Review);
}

WorklistEntry entryOf(const Order& order) {
    return {.patientId = order.patientId,
            .patient = order.patient,
            .listing = {.badges = wording::badges(order, orderDiffers(order))},
            .order = order};
}

WorklistEntry entryOf(db::Database& records, const Fitting& fitting, WallTime now) {
    std::vector<Badge> badges = wording::badges(fitting, now);
    if (const std::optional<Order> order = db::orderOfFitting(records, fitting.token))
        badges.push_back(wording::badges(*order, false).front());
    return {.patientId = fitting.patientId,
            .patient = fitting.patient,
            .state = StudyState::OnPatient,
            .start = Stamp{fitting.start},
            .simulated = fitting.simulated,
            .listing = {.badges = badges},
            .fitting = fitting.token};
}

} // namespace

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
    const bool everything = !filter.state && !filter.notDeliveredOnly;
    if (everything)
        for (const Order& order : db::findOpenOrders(records, filter))
            entries.push_back(entryOf(order));
    if (filter.orderedOnly) return entries;
    if (everything || filter.state == StudyState::OnPatient)
        for (const Fitting& fitting : db::findFittings(records, filter))
            entries.push_back(entryOf(records, fitting, desk.wallClock()));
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
    if (everything && std::ssize(entries) < filter.most.value_or(INT_MAX))
        std::ranges::move(db::findPatientsWithoutStudies(records, filter), std::back_inserter(entries));
    translateListings(records, entries);
    return entries;
}

std::vector<WorklistEntry> studiesOfPatient(Desk& desk, db::Id patient) {
    std::vector<WorklistEntry> entries = listStudies(desk, {.patientId = patient});
    if (wording::languageInUse() != wording::english)
        for (WorklistEntry& entry : entries)
            entry.headline = wording::headline(reloadStudy(desk, *entry.studyId).subject).toStdString();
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

std::optional<PatientEntry> describePatient(Desk& desk, const QString& code) {
    const bool usual = desk.may(Permission::ViewPatients);
    if (!usual) desk.require(Permission::HandOverPatient);
    const std::optional<db::StoredPatient> stored = db::findPatient(desk.records(), code.trimmed().toStdString());
    if (!stored) return std::nullopt;
    if (!usual) desk.auditAccess("viewed", {stored->id}, "name and birth date");
    return db::findPatients(desk.records(), {.patientId = stored->id}).at(0);
}

std::vector<PatientEntry> lookalikesOf(Desk& desk, const Patient& patient, db::Id self) {
    desk.require(Permission::ViewPatients);
    return db::findLookalikes(desk.records(), patient, self);
}

db::StoredPatient savePatient(Desk& desk, const db::StoredPatient& stored, const std::optional<Patient>& asOpened) {
    db::Database& records = desk.records();
    db::Transaction transaction(records);
    desk.require(Permission::EnterNotes);
    const db::StoredPatient before = stored.id == 0 ? db::StoredPatient() : db::loadPatient(records, stored.id);
    bool clashed = before.id != stored.id || (before.revision != stored.revision && !asOpened);
    const Patient after = asOpened ? merge(*asOpened, stored.patient, before.patient, clashed) : stored.patient;
    if (clashed)
        refuse(PatientsText::tr(
            "Someone else has changed this patient's details meanwhile. Open the patient again to see them."));
    checkDetails(desk, before, after);
    db::StoredPatient saved = stored.id == 0 ? makePatient(desk, after) : changePatient(desk, before, after, "details");
    transaction.commit();
    return saved;
}

db::StoredPatient storeChosen(Desk& desk, const PatientEntry& chosen) {
    if (chosen.patientId == 0) return savePatient(desk, {.patient = chosen.patient});
    desk.require(Permission::ViewPatients);
    return db::loadPatient(desk.records(), chosen.patientId);
}

int signaturesAtStake(Desk& desk, db::Id patient, const Patient& details) {
    desk.require(Permission::ViewPatients);
    const Patient record = db::loadPatient(desk.records(), patient).patient;
    return details.code == record.code && details.birthDate == record.birthDate ? 0 : signedStudiesOf(desk, patient);
}

Merge previewMerge(Desk& desk, db::Id duplicate, db::Id kept) {
    db::Database& records = desk.records();
    desk.require(Permission::EnterNotes);
    const db::StoredPatient from = db::loadPatient(records, duplicate), into = db::loadPatient(records, kept);
    if (from.id == into.id) refuse(PatientsText::tr("These two are already one patient."));
    if (from.patient.ownLimits != into.patient.ownLimits) desk.require(Permission::Review);
    Merge result{completed(into.patient, from.patient), static_cast<int>(db::studiesOf(records, from.id).size())};
    if (!result.patient.ownLimits) result.patient.ownLimits = from.patient.ownLimits;
    for (const db::StoredPatient* each : {&from, &into})
        if (result.patient.birthDate != each->patient.birthDate) {
            checkBirthDateOf(desk, each->id, *result.patient.birthDate);
            result.signaturesTakenBack += signedStudiesOf(desk, each->id);
        }
    return result;
}

Merge mergePatients(Desk& desk, db::Id duplicate, db::Id kept) {
    db::Database& records = desk.records();
    db::Transaction transaction(records);
    Merge result = previewMerge(desk, duplicate, kept);
    const db::StoredPatient from = db::loadPatient(records, duplicate), into = db::loadPatient(records, kept);
    // A file that agreed with the duplicate's record was this person's, whatever code and spelling are kept. It goes on
    // naming them, in case the study is ever moved.
    for (const db::Id study : db::studiesOf(records, from.id)) {
        Origin origin = db::loadStudy(records, study).study.origin;
        if (!origin.named || differsFromRecord(*origin.named, from.patient) ||
            lookLikeTwoPeople(from.patient, into.patient))
            continue;
        origin.named = result.patient;
        origin.named->ownLimits.reset();
        db::setOrigin(records, study, origin);
    }
    db::mergePatient(records, from.id, into.id);
    desk.audit("merged", {from.id}, QString("into patient no. %1").arg(into.id));
    desk.audit("merged", {into.id}, QString("with patient no. %1, studies: %2").arg(from.id).arg(result.studiesMoved));
    changePatient(desk, into, result.patient, "merged");
    transaction.commit();
    return result;
}

} // namespace mesor::app
