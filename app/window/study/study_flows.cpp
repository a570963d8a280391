#include "app/window/study/study_flows.h"

#include "app/usecases/clinic.h"
#include "app/usecases/exporting.h"
#include "app/usecases/order_matching.h"
#include "app/usecases/outbox.h"
#include "app/usecases/patients.h"
#include "app/usecases/signing.h"
#include "app/window/common/background.h"
#include "app/window/common/file_dialogs.h"
#include "app/window/common/guarded.h"
#include "app/window/files/printing.h"
#include "app/window/study/study_controller.h"
#include "core/clinic/identity.h"
#include "core/wording/clinic_labels.h"
#include "core/wording/conclusion.h"
#include "core/wording/delivery_words.h"
#include "core/wording/labels.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/list_dialog.h"
#include "ui/screens/headline_card.h"
#include "ui/screens/review_screen.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/window/main_window.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QSettings>

namespace mesor::app {
namespace {

struct StudyFlows {
    Q_DECLARE_TR_FUNCTIONS(StudyFlows)
};

// What the signature will stand under: the headline, Mesor's further lines and the doctor's comment.
QWidget* whatIsSigned(const Case& subject) {
    constexpr int longestLine = 300;
    auto* card = new ui::HeadlineCard;
    card->showCase(subject);
    QStringList lines{wording::verdictLines(subject).value(1)};
    for (const Notice& finding : subject.findings)
        if (!finding.urgent) lines << qs(finding.text);
    for (const Notice& caution : subject.cautions)
        if (caution.provisional || caution.remedy == Remedy::CheckIdentity) lines << qs(caution.text);
    lines << wording::ownWords(subject).simplified();
    lines.removeAll(QString());
    for (QString& line : lines)
        if (line.size() > longestLine) line = line.left(longestLine) + "…";
    QScrollArea* area = ui::scrolling(ui::widgetHolding(
        ui::column({card, ui::named(new ui::PlainLabel(lines.join('\n')), "signedText")->wrapping(), ui::stretch})));
    area->setMinimumSize(QSize(34, 12) * area->fontMetrics().height());
    return area;
}

} // namespace

bool signInteractively(Desk& desk, ui::MainWindow& window, StudyController& study) {
    bool done = false;
    guarded(window, StudyFlows::tr("The report was not signed."), [&] {
        const OpenedStudy seen = study.opened();
        const int amendment = seen.signing.nextAmendment();
        const Case subject = caseToSign(seen);
        const std::optional<Order> order = orderChoice(desk, seen.id).current;
        ui::FormDialog dialog(
            &window,
            amendment == 0 ? StudyFlows::tr("Sign the report") : StudyFlows::tr("Sign amendment %1").arg(amendment),
            wording::patientWithBirthDate(subject.patient) + '\n' + wording::studyPeriod(subject.analysis) +
                (order ? '\n' + qs(wording::badges(*order, false).front().text) : QString()) +
                (goesOnSigning(desk, subject)
                     ? '\n' + StudyFlows::tr("Once signed, it is sent to the hospital's record.")
                     : QString()),
            StudyFlows::tr("Sign"));
        dialog.addAboveFields(whatIsSigned(subject));
        const std::optional<Account> user = desk.user();
        QLineEdit* signer = dialog.addText("signer", StudyFlows::tr("&Signed by"),
                                           user ? qs(user->fullName) : QSettings().value("window/signer").toString());
        signer->setEnabled(!user);
        const QLineEdit* reason =
            amendment > 0 ? dialog.addText("reason", StudyFlows::tr("&Reason for the amendment")) : nullptr;
        const QCheckBox* acknowledged =
            subject.provisional()
                ? dialog.addSwitch("acknowledge", StudyFlows::tr("I &know that the verdict is provisional"), false)
                : nullptr;
        const QCheckBox* rightPatient =
            namesSomeoneElse(subject.study.origin, subject.review, subject.patient)
                ? dialog.addSwitch("rightPatient", StudyFlows::tr("I have &checked that it is this patient's study"),
                                   false)
                : nullptr;
        done = dialog.run([&] {
            if (rightPatient && !rightPatient->isChecked())
                refuse(StudyFlows::tr("The file names someone else. Check whose study it is before you sign."));
            const SignRequest request{signer->text(), reason ? reason->text() : QString(),
                                      acknowledged && acknowledged->isChecked()};
            const QString letters = lettersWithoutFont(desk, subject, request.signer + request.reason);
            if (!acceptsMissingFont(dialog, missingFontWarning(letters), StudyFlows::tr("Sign anyway")))
                refuse(StudyFlows::tr("It was not signed."));
            onOwnConnection(dialog, desk, StudyFlows::tr("Signing…"),
                            [&](Desk& own) { signStudy(own, seen, request); });
        });
        if (done && !user) QSettings().setValue("window/signer", signer->text());
        if (done)
            window.tell(
                StudyFlows::tr("Signed: %1, study of %2.")
                    .arg(wording::patientTitle(seen.subject.patient), wording::studyDate(subject.analysis.start.wall)));
    });
    study.reload();
    return done;
}

void showHistory(Desk& desk, ui::MainWindow& window, StudyController& study) {
    guarded(window, StudyFlows::tr("The history could not be read."), [&] {
        const OpenedStudy opened = study.opened();
        std::vector<Signature> signatures = signaturesOf(desk, opened.id);
        std::ranges::reverse(signatures);
        wording::TextTable table{.header = {StudyFlows::tr("When"), StudyFlows::tr("Who"), StudyFlows::tr("What")},
                                 .textColumns = {0, 1, 2}};
        for (const Signature& each : signatures)
            table.rows.push_back({wording::deskTime(each.time), qs(each.signer),
                                  each.amendment == 0 ? StudyFlows::tr("Signed")
                                                      : StudyFlows::tr("Signed amendment %1: %2")
                                                            .arg(QString::number(each.amendment), qs(each.reason))});
        const WorklistEntry entry = listStudies(desk, {.studyId = opened.id}).at(0);
        for (const Delivery& delivery : entry.deliveries)
            if (const auto signature = std::ranges::find(signatures, delivery.amendment, &Signature::amendment);
                signature != signatures.end())
                table.rows[signature - signatures.begin()][2] += " · " + wording::name(delivery.state);
        for (const db::EditNote& note : historyOf(desk, opened.id))
            table.rows.insert(table.rows.begin() + std::ssize(signatures),
                              {wording::deskTime(note.time), note.author, note.action});
        ui::ListDialog dialog(&window, StudyFlows::tr("History of this study"),
                              StudyFlows::tr("Its signed reports, then its edits, the latest first."),
                              [&] { return table; });
        dialog.addRowButton(
            "saveSigned", StudyFlows::tr("&Save this signed report…"),
            [&](int row) {
                const int amendment = signatures[row].amendment;
                // The file is not named after the patient, because a study that was moved may have been signed under
                // another patient.
                const QString path = askWhereToSave(dialog, StudyFlows::tr("Save as"),
                                                    QString("study-%1-signed-%2.pdf").arg(opened.id).arg(amendment),
                                                    StudyFlows::tr("PDF files (*.pdf)"));
                if (!path.isEmpty())
                    guarded(dialog, StudyFlows::tr("The file was not saved."),
                            [&] { exportStudy(desk, opened.id, "pdf", path, {.amendment = amendment}); });
            },
            static_cast<int>(signatures.size()));
        dialog.exec();
    });
}

void choosePhrase(Desk& desk, ui::MainWindow& window) {
    QStringList all;
    const QString notRead = StudyFlows::tr("The phrases could not be read or changed.");
    ui::ListDialog dialog(&window, StudyFlows::tr("Phrases"),
                          StudyFlows::tr("Sentences to reuse in comments. The whole clinic shares them."), [&] {
                              guarded(window, notRead, [&] { all = phrases(desk); });
                              wording::TextTable table;
                              for (const QString& phrase : all)
                                  table.rows.push_back({phrase});
                              return table;
                          });
    QString chosen;
    dialog.addRowButton("insertPhrase", StudyFlows::tr("&Insert"), [&](int row) {
        chosen = all[row];
        dialog.accept();
    });
    dialog.activateWith("insertPhrase");
    dialog.addButton("addPhrase", StudyFlows::tr("&Add…"), [&] {
        ui::FormDialog form(&dialog, StudyFlows::tr("Add a phrase"), {}, StudyFlows::tr("Add"));
        const QLineEdit* text = form.addText("phrase", StudyFlows::tr("&Phrase"));
        form.run([&] { addPhrase(desk, text->text()); });
    });
    dialog.addRowButton("removePhrase", StudyFlows::tr("&Remove"),
                        [&](int row) { guarded(dialog, notRead, [&] { removePhrase(desk, all[row]); }); });
    dialog.exec();
    if (!chosen.isEmpty()) window.review().appendToConclusion(chosen);
}

} // namespace mesor::app
