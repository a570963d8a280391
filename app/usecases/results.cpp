#include "app/usecases/results.h"

#include "core/formats/documents.h"
#include "core/formats/sha256.h"
#include "core/study/band_building.h"
#include "core/wording/conclusion.h"
#include "core/wording/values.h"
#include "db/edits.h"
#include "db/library.h"
#include "db/patients.h"
#include "db/signatures.h"
#include "db/studies.h"

namespace mesor::app {

QString signingBasis(db::Id patientId, const Case& subject) {
    // Stored signatures depend on this exact form.
    QString text = QString::number(patientId) + ' ' + toJson(subject.patient)["birth_date"].toString();
    for (const Reading& reading : subject.study.readings)
        if (const std::optional<Replayed>& replayed = reading.replayed)
            text += ' ' + wording::pair(replayed->values.systolic, replayed->values.diastolic) + ',' +
                    wording::number(replayed->values.augmentation, 3);
    return sha256Text(text.toUtf8());
}

OpenedStudy loadCase(db::Database& records, db::Id id) {
    db::StoredStudy stored = db::loadStudy(records, id);
    db::StoredReview edits = db::loadReview(records, id);
    OpenedStudy opened{
        id,
        stored.patientId,
        edits.revision,
        {db::loadPatient(records, stored.patientId).patient, std::move(stored.study), std::move(edits.review)},
        {.healthy = stored.healthy}};
    Case& subject = opened.subject;
    Standing& standing = opened.standing;
    const std::vector<db::SignedReport> reports = db::signedReports(records, id);
    if (!reports.empty()) {
        const db::SignedReport& report = reports.back();
        standing.latest = report.signature;
        standing.isSigned = report.basis == signingBasis(opened.patientId, subject) &&
                            (report.revision == opened.revision ||
                             db::loadReview(records, id, report.revision).review == subject.review);
        // Limits that were set for the patient later do not reach back into a signed study.
        if (standing.isSigned) subject.patient.ownLimits = report.patient.ownLimits;
    }
    subject.analysis = analyze(subject.study, subject.review, subject.patient);
    if (standing.isSigned) {
        standing.engineDiffers = reports.back().findings != qs(wording::findings(subject));
        opened.signedResult = reports.back().result;
    }
    return opened;
}

db::Id refreshResult(db::Database& records, db::Id id) {
    const OpenedStudy opened = loadCase(records, id);
    if (!opened.standing.engineDiffers) db::storeResult(records, id, opened.subject);
    db::setState(records, id, opened.standing.isSigned ? StudyState::Signed : StudyState::ToReview);
    return opened.patientId;
}

int addRevision(Desk& desk, db::Id id, int basedOnRevision, const Review& review, const QString& action) {
    const int revision =
        db::saveReview(desk.records(), id, basedOnRevision, review, {desk.now(), desk.actor(), action});
    desk.audit("changed", {refreshResult(desk.records(), id), id}, action);
    return revision;
}

Archive loadArchive(db::Database& records, db::Id id) {
    Case subject = loadCase(records, id).subject;
    const QByteArray received = db::loadSource(records, id).content;
    Archive archive = isArchive(received) ? readArchive(received) : Archive{std::move(subject.study)};
    archive.patient = std::move(subject.patient);
    archive.review = std::move(subject.review);
    return archive;
}

Review withMatchingBand(db::Database& records, Review review, const Study& study, const Patient& patient) {
    if (!review.settings.bandChosen)
        review.settings.band =
            matchingBand(db::loadBands(records), patient.sex, ageYears(patient, study.readings.front().time.wall));
    return review;
}

db::StoredPatient patientWithCode(db::Database& records, const QString& code, Patient patient) {
    const std::string wanted = code.trimmed().toStdString();
    if (!patient.code.empty() && patient.code != wanted) patient = {};
    patient.code = wanted;
    const std::optional<db::StoredPatient> known = db::findPatient(records, patient.code);
    return known ? *known : db::addPatient(records, patient);
}

} // namespace mesor::app
