#include "core/study/anonymous.h"

namespace mesor {

Case withoutIdentity(Case subject) {
    const std::string withheld = "withheld";
    subject.patient = {.sex = subject.patient.sex, .ownLimits = subject.patient.ownLimits};
    subject.study.name = "anonymous";
    for (Reading& reading : subject.study.readings) {
        reading.comment.clear();
        if (!reading.error.empty()) reading.error = "error";
    }
    Review& review = subject.review;
    review.comments.clear();
    review.medication.clear();
    review.conclusion.reset();
    for (auto& [number, reason] : review.exclusions)
        reason = withheld;
    // A patient's own limits and own band may be named after the patient.
    if (subject.patient.ownLimits) {
        subject.patient.ownLimits->name = withheld;
        if (subject.analysis.guideline) subject.analysis.guideline->name = withheld;
    }
    if (review.settings.band) review.settings.band->name = subject.analysis.bandName = withheld;
    return subject;
}

} // namespace mesor
