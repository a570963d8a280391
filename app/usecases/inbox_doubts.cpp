#include "app/usecases/inbox_doubts.h"

#include "app/usecases/results.h"
#include "core/clinic/identity.h"
#include "db/fittings.h"
#include "db/studies.h"
#include "db/worklist.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace mesor::app {
namespace {

struct InboxDoubts {
    Q_DECLARE_TR_FUNCTIONS(InboxDoubts)
};

Addressees byNameAndBirthDate(db::Database& records, const Patient& named) {
    if (named.familyName.empty() && !named.birthDate)
        return {.question = InboxDoubts::tr("The file names no patient. Whose is it?")};
    QStringList codes;
    if (named.birthDate)
        for (const PatientEntry& entry : db::findLookalikes(records, named, 0))
            if (!differsFromRecord(named, entry.patient) && sameWholeName(named, entry.patient))
                codes << qs(entry.patient.code);
    if (codes.size() == 1) return {codes};
    return {.question =
                codes.isEmpty()
                    ? InboxDoubts::tr(
                          "The file has no code, and no patient matches both its name and its birth date. Whose is it?")
                    : InboxDoubts::tr("Several patients have the file's name and birth date. Whose is it?")};
}

Addressees addresseeOf(db::Database& records, Patient named) {
    if (named.code.empty()) return byNameAndBirthDate(records, named);
    const std::optional<db::StoredPatient> known = db::findPatient(records, named.code);
    if (!known)
        return {.question = db::findLookalikes(records, named, 0).empty()
                                ? InboxDoubts::tr("No patient has the file's code. Is it a new patient?")
                                : InboxDoubts::tr("No patient has the file's code, but one looks alike. Whose is it?")};
    named.code = known->patient.code;
    if (differsFromRecord(named, known->patient))
        return {
            .question = InboxDoubts::tr(
                "The patient with this code has another name, birth date or sex on record than the file gives, or none. Whose is it?")};
    // A monitor's program may number its patients by itself.
    static const QRegularExpression shortNumber(R"(^\d{1,4}$)");
    if (qs(named.code).contains(shortNumber) && named.familyName.empty() && !named.birthDate &&
        db::fittingsWhere(records, "f.patient_id = ? AND f.worn = 1", {known->id}).empty())
        return {.question =
                    InboxDoubts::tr("The file has only a short number, which may be the monitor's own. Whose is it?")};
    return {{qs(named.code)}};
}

} // namespace

Addressees findAddressees(db::Database& records, const StudyFile& file) {
    Addressees all;
    for (std::size_t i = 0; i < file.studies.size(); ++i) {
        const Origin& origin = file.studies[i].origin;
        if (!origin.questions.empty()) return {.question = qs(origin.questions.front().text)};
        if (origin.amongOtherWearings)
            return {.question = InboxDoubts::tr("The file holds several wearings. Whose is each?")};
        Addressees one = addresseeOf(records, file.patientOf(i));
        if (!one.question.isEmpty()) return one;
        all.codes << one.codes;
    }
    return all;
}

QString doubtAfterStoring(db::Database& records, const Study& study, const Imported& imported) {
    if (imported.copyUnderAnotherPatient)
        return InboxDoubts::tr("The same readings are filed under another patient. Whose are they?");
    if (!imported.newComments.empty())
        return InboxDoubts::tr("The readings are stored, but the file has new comments. Add them?");
    if (imported.alreadyStored) return {};
    const Case stored = loadCase(records, imported.studyId).subject;
    if (std::ranges::count(stored.cautions, "age-differs", &Notice::code) > 0)
        return InboxDoubts::tr("The file's age does not fit the patient's birth date. Whose is it?");
    const WallSpan span{study.readings.front().time.wall, study.readings.back().time.wall + Seconds{1}};
    if (!stored.analysis.home && stored.analysis.dateKnown() &&
        db::recordingsDuring(records, imported.patient.id, span).size() > 1)
        return InboxDoubts::tr(
            "The patient has another study of the same hours. If this is a fuller or corrected export, file it and remove the other.");
    return {};
}

} // namespace mesor::app
