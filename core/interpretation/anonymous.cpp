#include "core/interpretation/anonymous.h"

#include "core/clinic/identity.h"
#include "core/interpretation/interpret.h"

#include <QCoreApplication>

namespace mesor {
namespace {

const std::string withheld = "withheld";

void removeFreeText(Study& study, const Patient& patient) {
    study.name = "anonymous";
    for (Reading& reading : study.readings) {
        reading.comment = markedIrregular({.comment = reading.comment}) ? irregularBeatMark : "";
        if (!reading.error.empty()) reading.error = "error";
    }
    study.origin = withoutOthersIdentity(study.origin, patient);
    // The warnings quote the file's cells.
    if (!study.origin.doubts.empty())
        study.origin.doubts = {
            QCoreApplication::translate("Rules", "there were warnings, which are withheld.").toStdString()};
}

void removeFreeText(Review& review) {
    review.comments.clear();
    review.medication.clear();
    review.conclusion.reset();
    review.visit.referrer.clear();
    if (review.verdict) review.verdict->reason = withheld;
    for (auto& [number, reason] : review.exclusions)
        reason = withheld;
    // A patient's own band may be named after the patient.
    if (review.settings.archiveLimits) review.settings.archiveLimits->name = withheld;
    if (review.settings.band) review.settings.band->name = withheld;
}

} // namespace

Origin withoutOthersIdentity(Origin origin, const Patient& patient) {
    if (origin.named && differsFromRecord(*origin.named, patient)) origin.namedSomeoneElse = true;
    origin.named.reset();
    return origin;
}

Case withoutIdentity(Case subject) {
    removeFreeText(subject.study, subject.patient);
    removeFreeText(subject.review);
    if (subject.patient.ownLimits) subject.patient.ownLimits->name = withheld;
    // Findings quote comments and doses, so they are made anew, while the birth date is still there to give the age.
    subject = makeCase(std::move(subject.study), std::move(subject.review), std::move(subject.patient));
    subject.patient = {.sex = subject.patient.sex, .ownLimits = subject.patient.ownLimits};
    return subject;
}

} // namespace mesor
