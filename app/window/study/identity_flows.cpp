#include "app/window/study/identity_flows.h"

#include "app/usecases/erasing.h"
#include "app/usecases/patients.h"
#include "app/window/common/background.h"
#include "app/window/common/choosing.h"
#include "app/window/study/study_controller.h"
#include "core/clinic/identity.h"
#include "core/wording/identity_words.h"
#include "core/wording/labels.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/widgets/plain.h"
#include "ui/window/main_window.h"

#include <QComboBox>
#include <QCoreApplication>

namespace mesor::app {
namespace {

struct Whose {
    Q_DECLARE_TR_FUNCTIONS(Whose)
};

bool correctRecord(Desk& desk, QWidget& window, db::Id patient, const Patient& sent) {
    const db::StoredPatient stored = openPatient(desk, patient);
    const Patient details = corrected(stored.patient, sent);
    const int signatures = signaturesAtStake(desk, patient, details);
    if (signatures > 0 && !agreesToTakeSignaturesBack(window, Whose::tr("Change the birth date?"), signatures,
                                                      Whose::tr("Change the record")))
        return false;
    const PatientEntry entry = listPatients(desk, {.patientId = patient}).at(0);
    if (signatures == 0 && entry.studies > 1 && contradicts(stored.patient, details) &&
        ui::ask(
            &window,
            Whose::tr("Change %1 to %2?")
                .arg(wording::patientWithBirthDate(stored.patient), wording::patientWithBirthDate(details)),
            Whose::tr(
                "All of the patient's %1 studies will be listed and exported under the new details. A signed PDF keeps the old ones.")
                .arg(entry.studies),
            {Whose::tr("Change the record")}) != 0)
        return false;
    savePatient(desk, {stored.id, stored.revision, details});
    return true;
}

QString whatMergingDoes(Desk& desk, const PatientEntry& duplicate, const PatientEntry& kept) {
    const QString code = qs(kept.patient.code);
    try {
        const int signatures = previewMerge(desk, duplicate.patientId, kept.patientId).signaturesTakenBack;
        return signatures == 0
                   ? QString()
                   : Whose::tr("If %1 is kept, the birth date changes for signed reports, which go back to review: %2.")
                         .arg(code, QString::number(signatures));
    } catch (const Refusal& refusal) {
        return Whose::tr("%1 cannot be kept. %2").arg(code, refusal.what());
    }
}

} // namespace

bool agreesToTakeSignaturesBack(QWidget& window, const QString& question, int signatures, const QString& answer) {
    return ui::ask(
               &window, question,
               Whose::tr(
                   "The limits depend on the age. Signed reports are kept, but go back to review for an amendment: %1.")
                   .arg(signatures),
               {answer}) == 0;
}

void settleIdentity(Desk& desk, ui::MainWindow& window, StudyController& study) {
    const ui::CasePointer subject = study.subject();
    const Boxed<Patient>& named = subject->study.origin.named;
    const bool correctable = named && corrected(subject->patient, *named) != subject->patient;
    QStringList answers{Whose::tr("Someone else's…"), Whose::tr("Same person")};
    if (correctable) answers << Whose::tr("Same; correct the record");
    const int answer = ui::askAbout(
        &window, Whose::tr("Is this study filed under the right patient?"),
        named ? wording::sideBySide(Whose::tr("The record"), subject->patient, Whose::tr("The file"), *named)
              : wording::TextTable(),
        named
            ? Whose::tr(
                  "The study is stored, and the record has not been changed. Until this is settled, the study and its report carry a caution.")
            : Whose::tr("The file named someone else than %1. Who that was is no longer kept.")
                  .arg(wording::patientWithBirthDate(subject->patient)),
        answers, Whose::tr("Decide later"));
    if (answer == 0) moveInteractively(desk, window, study);
    if (answer <= 0 || (answer == 2 && !correctRecord(desk, window, study.patientId(), *named))) return;
    study.reload();
    if (Review review = study.subject()->review;
        namesSomeoneElse(subject->study.origin, review, study.subject()->patient)) {
        review.identityConfirmed = true;
        study.edit(review, Whose::tr("Confirm whose study it is"));
    }
}

void settleRequest(Desk& desk, QWidget& window, const OpenedRequest& request) {
    if (ui::askAbout(&window, Whose::tr("The practice system gives other details for this code."),
                     wording::sideBySide(Whose::tr("The record"), openPatient(desk, request.patientId).patient,
                                         Whose::tr("The request"), request.sent),
                     (wording::onlyYearOfBirth(request.birthYear) + ' ' +
                      Whose::tr("The record has not been changed. Check that this is the same patient."))
                         .trimmed(),
                     {Whose::tr("Same; correct the record")}, Whose::tr("Leave the record")) == 0)
        correctRecord(desk, window, request.patientId, request.sent);
}

void settleLimits(Desk& desk, QWidget& window, StudyController& study) {
    Review review = study.subject()->review;
    const Guideline brought = review.settings.archiveLimits.value();
    const auto column = [](const std::optional<Guideline>& guideline, Pressure Limits::*period) {
        return wording::limitPair(guideline ? guideline->limit(period) : std::nullopt);
    };
    review.settings.archiveLimits.reset();
    const std::optional<Guideline> here = analyze(study.subject()->study, review, study.subject()->patient).guideline;
    wording::TextTable table{.header = {QString(), Whose::tr("The archive's"), Whose::tr("Here")}};
    for (const auto& [title, period] : {std::pair{Whose::tr("24 hours"), &Limits::fullDay},
                                        {wording::name(Period::Awake), &Limits::awake},
                                        {wording::name(Period::Asleep), &Limits::asleep}})
        table.rows.push_back({title, column(brought, period), column(here, period)});
    const int answer = ui::askAbout(
        &window, Whose::tr("Which limits should judge this study?"), table,
        Whose::tr(
            "As the patient's own, the archive's limits would also judge their other studies that are not signed."),
        {Whose::tr("Those here"), Whose::tr("Make the archive's the patient's own")}, Whose::tr("Decide later"));
    if (answer == 0) study.edit(review, Whose::tr("Drop the archive's limits"));
    if (answer != 1) return;
    db::StoredPatient stored = openPatient(desk, study.patientId());
    stored.patient.ownLimits = brought;
    savePatient(desk, stored);
    study.reload();
}

bool moveInteractively(Desk& desk, ui::MainWindow& window, StudyController& study) {
    const OpenedStudy opened = study.opened();
    QString hint =
        Whose::tr("The study of %1 is filed under %2.")
            .arg(wording::studyPeriod(opened.subject.analysis), wording::patientTitle(opened.subject.patient));
    if (opened.signing.isSigned) hint += ' ' + Whose::tr("Its signed report is kept, and it will need an amendment.");
    ui::FormDialog dialog(&window, Whose::tr("Move to another patient"), hint, Whose::tr("Move"));
    ui::PatientPicker* picker = addPicker(dialog, desk, ui::PatientPicker::Offers::NewOnesToo);
    if (const Boxed<Patient>& named = opened.subject.study.origin.named) {
        picker->clear(*named);
        picker->suggest(lookalikesOf(desk, *named, opened.patientId),
                        Whose::tr("The file may name one of these. If so, choose them."));
    }
    const bool moved = dialog.run([&] {
        const PatientEntry chosen = chosenIn(*picker);
        if (ui::ask(&dialog, Whose::tr("Move the study to %1?").arg(wording::patientWithBirthDate(chosen.patient)),
                    chosen.patientId == 0 ? Whose::tr("That is a new patient.") : wording::studiesOf(chosen),
                    {Whose::tr("Move")}) < 0)
            refuse(Whose::tr("It was not moved."));
        db::Transaction transaction(desk.records());
        moveStudy(desk, opened.id, qs(storeChosen(desk, chosen).patient.code));
        transaction.commit();
    });
    study.reload();
    return moved;
}

bool removeInteractively(Desk& desk, ui::MainWindow& window, StudyController& study) {
    const OpenedStudy opened = study.opened();
    QStringList lines{
        wording::patientWithBirthDate(opened.subject.patient), wording::studyPeriod(opened.subject.analysis), QString(),
        Whose::tr("The study is removed for good. If it is merely under the wrong patient, move it instead.")};
    if (opened.signing.latest) lines << Whose::tr("Its signed reports go with it, which takes an administrator.");
    lines << deliveriesAtStake(desk, opened.id);
    ui::FormDialog dialog(&window, Whose::tr("Remove this study"), lines.join('\n'), Whose::tr("Remove"));
    QComboBox* reason =
        dialog.addChoice("reason", Whose::tr("&Why"),
                         {Whose::tr("It is stored twice"), Whose::tr("It is a test recording"),
                          Whose::tr("Nobody knows whose it is"), Whose::tr("The patient asked for that")},
                         -1);
    reason->setPlaceholderText(Whose::tr("Choose the reason"));
    const bool removed = dialog.run([&] {
        if (reason->currentIndex() < 0) refuse(Whose::tr("Choose the reason, for the audit trail."));
        onOwnConnection(dialog, desk, Whose::tr("Removing the study…"),
                        [id = opened.id, why = static_cast<Removal>(reason->currentIndex())](Desk& own) {
                            removeStudy(own, id, why);
                        });
    });
    if (removed) study.forget();
    return removed;
}

std::optional<db::Id> mergeInteractively(Desk& desk, ui::MainWindow& window, db::Id patient) {
    const PatientEntry one = listPatients(desk, {.patientId = patient}).at(0);
    ui::FormDialog dialog(&window, Whose::tr("Merge two patients"),
                          Whose::tr("Choose the other record of %1.").arg(wording::patientWithBirthDate(one.patient)),
                          Whose::tr("Compare…"));
    ui::PatientPicker* picker = addPicker(dialog, desk, ui::PatientPicker::Offers::KnownPatients);
    picker->suggest(lookalikesOf(desk, one.patient, patient), Whose::tr("These look alike."));
    db::Id kept = 0;
    const bool merged = dialog.run([&] {
        const PatientEntry other = chosenIn(*picker);
        if (other.patientId == patient) refuse(Whose::tr("That is the same record."));
        wording::TextTable table =
            wording::sideBySide(Whose::tr("This record"), one.patient, Whose::tr("The other"), other.patient);
        table.rows.push_back(
            {Whose::tr("Studies"), QString::number(one.studies), QString::number(other.studies), QString()});
        QStringList lines{
            Whose::tr(
                "The record that is kept gets all the studies, and any details that it lacks. Both codes go on finding the patient. This cannot be undone."),
            whatMergingDoes(desk, other, one), whatMergingDoes(desk, one, other)};
        lines.removeAll(QString());
        const int answer = ui::askAbout(&dialog, Whose::tr("Are these one person?"), table, lines.join("\n\n"),
                                        {Whose::tr("Merge; keep this record"), Whose::tr("Merge; keep the other")});
        if (answer < 0 ||
            (lookLikeTwoPeople(one.patient, other.patient) &&
             ui::ask(&dialog, Whose::tr("These look like two people."),
                     Whose::tr("Their names or birth dates differ by more than a slip. A merge cannot be undone."),
                     {Whose::tr("Merge all the same")}) != 0))
            refuse(Whose::tr("Nothing was merged."));
        kept = answer == 0 ? patient : other.patientId;
        onOwnConnection(dialog, desk, Whose::tr("Merging…"),
                        [&](Desk& own) { mergePatients(own, answer == 0 ? other.patientId : patient, kept); });
    });
    return merged ? std::optional(kept) : std::nullopt;
}

} // namespace mesor::app
