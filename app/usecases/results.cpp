#include "app/usecases/results.h"

#include "core/export/csv_writer.h"
#include "core/interpretation/anonymous.h"
#include "core/interpretation/interpret.h"
#include "core/storage/documents.h"
#include "core/storage/fingerprints.h"
#include "core/study/band_building.h"
#include "core/study/corrections.h"
#include "core/wording/at_a_glance.h"
#include "core/wording/conclusion.h"
#include "core/wording/labels.h"
#include "db/edits.h"
#include "db/library.h"
#include "db/listings.h"
#include "db/patients.h"
#include "db/signatures.h"
#include "db/studies.h"

#include <QCoreApplication>

namespace mesor::app {
namespace {

constexpr const char* versionOfMesor01 = "0.1.0";

// Mesor 0.1 chose differently which readings count, and had no findings. A study that was signed with it is shown by
// those rules, since today's could show something that the doctor never signed.
void showAsSignedByMesor01(OpenedStudy& opened, const db::SignedReport& report) {
    Case& subject = opened.subject;
    const Case today = subject;
    subject.analysis = analyzeAsMesor01(subject.study, subject.review, subject.patient);
    subject.findings.clear();
    subject.cautions.clear();
    subject.mesor01Conclusion = parseDocument(QString::fromUtf8(report.result))["conclusion"].toString().toStdString();
    if (today.outcome() != subject.outcome() || !today.findings.empty() || today.provisional() || today.analysis.home)
        opened.signing.headlineToday = wording::headline(today).toStdString();
}

// A signed study is analysed with the patient's details as they were at signing. Later changes, such as limits of their
// own, do not alter it.
void showAsSigned(OpenedStudy& opened, const db::SignedReport& report) {
    Case& subject = opened.subject;
    Patient now = subject.patient;
    subject = makeCase(std::move(subject.study), std::move(subject.review), report.patient);
    if (report.signature.engineVersion == versionOfMesor01) showAsSignedByMesor01(opened, report);
    opened.signing.engineDiffers = report.resultFingerprint != resultFingerprint(subject);
    opened.signing.nameDiffers = wording::fullName(report.patient) != wording::fullName(now) ||
                                 (subject.analysis.child && report.patient.sex != now.sex);
    opened.signedResult = report.result;
    // The screen shows the patient's present name and details, but the limits that the report was judged by.
    now.ownLimits = report.patient.ownLimits;
    subject.patient = std::move(now);
}

} // namespace

Origin withPatientNamedInFile(Origin origin, const Patient& inFile) {
    const Patient named{inFile.code, inFile.familyName, inFile.givenName, inFile.birthDate, inFile.sex};
    if (named != Patient()) origin.named = named;
    return origin;
}

OpenedStudy loadCase(db::Database& records, db::Id id) {
    db::StoredStudy stored = db::loadStudy(records, id);
    db::StoredReview edits = db::loadReview(records, id);
    OpenedStudy opened{
        id,
        stored.patientId,
        edits.revision,
        {db::loadPatient(records, stored.patientId).patient, std::move(stored.study), std::move(edits.review)},
        stored.healthy};
    Case& subject = opened.subject;
    SigningState& signing = opened.signing;
    const std::vector<db::SignedReport> reports = db::signedReports(records, id);
    if (!reports.empty()) {
        const db::SignedReport& report = reports.back();
        signing.latest = report.signature;
        // A report that was signed for a record which has since been merged into this patient is still theirs.
        const bool samePatient = report.patientId == opened.patientId
                                     ? report.patient.code == subject.patient.code
                                     : db::loadPatient(records, report.patientId).id == opened.patientId;
        signing.isSigned = samePatient && report.basis == signingBasis(report.patientId, subject) &&
                           (report.revision == opened.revision ||
                            db::loadReview(records, id, report.revision).review == subject.review);
    }
    if (signing.isSigned)
        showAsSigned(opened, reports.back());
    else
        subject = makeCase(std::move(subject.study), std::move(subject.review), std::move(subject.patient));
    return opened;
}

void storeListing(db::Database& records, const OpenedStudy& opened) {
    db::storeListing(records, opened.id, wording::listing(opened.subject, opened.signing.headlineToday));
}

void translateListings(db::Database& records, std::vector<WorklistEntry>& entries) {
    const QString language = wording::languageInUse();
    if (language == wording::english) return;
    std::vector<db::Id> ids;
    for (const WorklistEntry& entry : entries)
        if (entry.studyId) ids.push_back(*entry.studyId);
    std::map<db::Id, Listing> known = db::translatedListings(records, ids, language);
    std::erase_if(ids, [&](db::Id id) { return known.contains(id); });
    const wording::PlainFormats plain(language);
    try {
        std::optional<db::Transaction> transaction;
        if (!ids.empty()) transaction.emplace(records);
        for (const db::Id id : ids) {
            const OpenedStudy opened = loadCase(records, id);
            known[id] = wording::listing(opened.subject, opened.signing.headlineToday);
            db::storeTranslatedListing(records, id, language, known[id]);
        }
        if (transaction) transaction->commit();
    } catch (const Refusal&) {
        // A damaged study, or records that cannot be written, leave the rest of the list in English.
    }
    for (WorklistEntry& entry : entries)
        if (const auto found = known.find(entry.studyId.value_or(0)); found != known.end()) {
            entry.listing.period = found->second.period;
            entry.listing.badges = found->second.badges;
        }
}

db::Id refreshResult(db::Database& records, db::Id id) {
    const wording::PlainFormats plain;
    const OpenedStudy opened = loadCase(records, id);
    storeListing(records, opened);
    if (opened.signing.engineDiffers || opened.subject.mesor01Conclusion)
        db::restoreResult(records, id, opened.signedResult, opened.signing.latest->engineVersion,
                          opened.subject.analysis.start);
    else
        db::storeResult(records, id, opened.subject);
    db::setState(records, id, opened.signing.isSigned ? StudyState::Signed : StudyState::ToReview);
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
    Origin origin = withoutOthersIdentity(subject.study.origin, subject.patient);
    origin.lateSignals = LateSignals::None;
    // Whoever imports the archive has their own records to compare it with.
    if (std::exchange(subject.review.identityConfirmed, false)) origin.namedSomeoneElse = false;
    Archive archive = isArchive(received) ? readArchive(received) : Archive{std::move(subject.study)};
    archive.study.origin = origin;
    archive.patient = std::move(subject.patient);
    archive.review = std::move(subject.review);
    return archive;
}

db::Source studyAloneFrom(const Study& study, const QByteArray& received) {
    const wording::InLanguage forPrograms(wording::english);
    if (!isArchive(received)) return {"extract.csv", writeReadingsCsv(makeCase(study))};
    Archive archive = readArchive(received);
    archive.patient = {};
    archive.review.reset();
    archive.study.origin.named.reset();
    return {"extract.mesor", writeArchive(archive)};
}

void replaceFileWithExtracts(db::Database& records, db::Id sourceId) {
    const std::vector<db::StudyAndOwner> studies = db::studiesFrom(records, sourceId);
    if (studies.empty()) return;
    const QByteArray received = db::loadSource(records, studies.front().studyId).content;
    for (const db::StudyAndOwner& each : studies)
        db::replaceSource(records, each.studyId, studyAloneFrom(db::loadStudy(records, each.studyId).study, received));
    db::dropSourceIfUnused(records, sourceId);
}

void partFromSharedFile(db::Database& records, db::Id study) {
    const db::Id source = db::sourceOf(records, study);
    if (db::studiesFrom(records, source).size() < 2) return;
    replaceFileWithExtracts(records, source);
}

Review withMatchingBand(db::Database& records, Review review, const Study& study, const Patient& patient) {
    if (review.settings.bandChosen) return review;
    const WallTime start = startOf(study, review);
    review.settings.band = matchingBand(db::loadBands(records), patient.sex,
                                        isPlaceholderDate(start) ? std::nullopt : ageYears(patient, start));
    return review;
}

db::StoredPatient knownPatient(db::Database& records, const QString& code) {
    const std::optional<db::StoredPatient> stored = db::findPatient(records, code.trimmed().toStdString());
    if (!stored) refuse(QCoreApplication::translate("Patients", "There is no patient with this code."));
    return *stored;
}

} // namespace mesor::app
