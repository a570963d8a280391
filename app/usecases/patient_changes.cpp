#include "app/usecases/patient_changes.h"

#include "app/usecases/results.h"
#include "core/clinic/identity.h"
#include "db/outbox.h"

#include <QCoreApplication>

namespace mesor::app {
namespace {

// The names of the details only, since the trail outlives an erased patient.
QString changedDetails(const Patient& before, const Patient& after) {
    QStringList names;
    const auto compare = [&](auto member, const char* name) {
        if (before.*member != after.*member) names << name;
    };
    compare(&Patient::code, "code");
    compare(&Patient::familyName, "family name");
    compare(&Patient::givenName, "given name");
    compare(&Patient::birthDate, "birth date");
    compare(&Patient::sex, "sex");
    compare(&Patient::ownLimits, "own limits");
    return names.join(", ");
}

void followPatient(Desk& desk, db::Id study, bool newLimits) {
    db::Database& records = desk.records();
    const OpenedStudy opened = loadCase(records, study);
    const Case& subject = opened.subject;
    Review review = withMatchingBand(records, subject.review, subject.study, subject.patient);
    if (newLimits) review.settings.archiveLimits.reset();
    if (opened.signing.isSigned || review == subject.review)
        refreshResult(records, study);
    else
        addRevision(desk, study, opened.revision, review,
                    QCoreApplication::translate("Patients", "Follow the patient's details"));
}

} // namespace

db::StoredPatient changePatient(Desk& desk, const db::StoredPatient& before, const Patient& after,
                                const QString& cause) {
    db::Database& records = desk.records();
    const db::WorklistFilter signedStudies{.state = StudyState::Signed, .patientId = before.id};
    const std::vector<WorklistEntry> wereSigned = db::findStudies(records, signedStudies);
    db::StoredPatient saved = db::updatePatient(records, {before.id, before.revision, after});
    const QString details = changedDetails(before.patient, after);
    if (!details.isEmpty()) desk.audit("changed", {saved.id}, cause + ": " + details);
    for (const db::Id study : db::studiesOf(records, saved.id))
        followPatient(desk, study, after.ownLimits != before.patient.ownLimits);
    db::markDeliveriesUnderOtherCodes(records, saved.id);
    const std::vector<WorklistEntry> areSigned = db::findStudies(records, signedStudies);
    for (const WorklistEntry& entry : wereSigned)
        if (std::ranges::count(areSigned, entry.studyId, &WorklistEntry::studyId) == 0)
            desk.audit("changed", {saved.id, entry.studyId}, "signature taken back");
    return saved;
}

db::StoredPatient makePatient(Desk& desk, const Patient& patient) {
    db::StoredPatient saved = db::addPatient(desk.records(), patient);
    desk.audit("changed", {saved.id}, "new patient");
    return saved;
}

Recipient recipientOf(Desk& desk, const QString& code, Patient sent) {
    db::Database& records = desk.records();
    const std::string wanted = code.trimmed().toStdString();
    const std::optional<db::StoredPatient> known = db::findPatient(records, wanted);
    const auto findsTheSamePatient = [&](const std::string& other) {
        if (codeKey(other) == codeKey(wanted)) return true;
        return known &&
               std::ranges::any_of(db::formerRecords(records, known->id), [&](const db::StoredPatient& former) {
                   return codeKey(former.patient.code) == codeKey(other);
               });
    };
    if (!sent.code.empty() && findsTheSamePatient(sent.code)) sent.code = known ? known->patient.code : wanted;

    const Patient record = known ? known->patient : Patient{wanted};
    const Patient fuller = contradicts(record, sent) ? record : completed(record, sent);
    if (!known) return {makePatient(desk, fuller), true, sent};
    if (fuller == record || db::hasStudiesOrWearsAUnit(records, known->id)) return {*known, false, sent};
    return {changePatient(desk, *known, fuller, "filled in from a file"), false, sent};
}

} // namespace mesor::app
