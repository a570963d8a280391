#include "app/usecases/signing.h"

#include "app/usecases/clinic.h"
#include "app/usecases/drawing.h"
#include "app/usecases/outbox.h"
#include "app/usecases/results.h"
#include "core/export/result_json.h"
#include "core/interpretation/interpret.h"
#include "core/storage/fingerprints.h"
#include "core/version.h"
#include "core/wording/local_formats.h"
#include "core/wording/own_words.h"
#include "db/listings.h"
#include "db/signatures.h"
#include "db/studies.h"

#include <QCoreApplication>

namespace mesor::app {
namespace {

struct Signing {
    Q_DECLARE_TR_FUNCTIONS(Signing)
};

OpenedStudy stillAsSeen(Desk& desk, const OpenedStudy& seen) {
    const db::Transaction transaction(desk.records(), db::Transaction::Mode::Read);
    desk.require(Permission::Sign);
    OpenedStudy current = loadCase(desk.records(), seen.id);
    const Case& now = current.subject;
    if (signingBasis(current.patientId, now) != signingBasis(seen.patientId, seen.subject) ||
        now.patient != seen.subject.patient || now.review != seen.subject.review || now.study != seen.subject.study ||
        current.signing.nextAmendment() != seen.signing.nextAmendment())
        refuse(Signing::tr(
            "Someone else has changed or signed this study since you opened it. Look at it again before you sign."));
    return current;
}

} // namespace

Case caseToSign(const OpenedStudy& opened) {
    const Case& shown = opened.subject;
    return opened.signing.isSigned ? makeCase(shown.study, shown.review, shown.patient) : shown;
}

Signature signStudy(Desk& desk, const OpenedStudy& seen, const SignRequest& request) {
    db::Database& records = desk.records();
    const OpenedStudy current = stillAsSeen(desk, seen);
    const Case subject = caseToSign(current);
    if (const QString notice = wording::outdatedConclusionNotice(subject); !notice.isEmpty())
        refuse(Signing::tr("%1 Read it again, and confirm that it still holds, before you sign.").arg(notice));

    const std::optional<Account> user = desk.user();
    Signature signature{current.signing.nextAmendment(),
                        user ? user->fullName : request.signer.simplified().toStdString(), desk.now(),
                        request.reason.trimmed().toStdString(), version()};
    if (signature.signer.empty()) refuse(Signing::tr("A signature needs the signer's name."));
    if (signature.amendment > 0 && signature.reason.empty())
        refuse(Signing::tr("This study has been signed before. An amendment needs a reason."));

    QStringList doubts;
    for (const Notice& caution : subject.cautions)
        if (caution.provisional) {
            signature.acknowledged.push_back(caution.code);
            doubts << qs(caution.text);
        }
    if (subject.provisional() && !request.acknowledgesProvisional)
        throw NeedsAcknowledgement(
            Signing::tr("The verdict is provisional. %1 Put that right, or acknowledge it, before you sign.")
                .arg(doubts.join(' '))
                .toStdString());

    // The report is kept at every length, so that whichever is printed later is a page that was signed.
    const ui::Letterhead clinic = letterhead(desk);
    const QString language = reportLanguage(desk);
    std::map<ReportLength, QByteArray> pdfs;
    for (const ReportLength length : reportLengths) {
        ui::ReportOptions options{clinic, {signature, true}};
        options.letterhead.length = length;
        const wording::InLanguage translated(language);
        const Case printed = makeCase(subject.study, subject.review, subject.patient);
        pdfs[length] = drawn([&] { return ui::composeReport(printed, options).pdf(); });
    }
    // Other desks could write while the pages were drawn.
    db::Transaction transaction(records);
    const int revision = stillAsSeen(desk, seen).revision;
    for (const ReportLength length : reportLengths)
        if (length != clinic.length) db::addSignedLength(records, seen.id, signature.amendment, length, pdfs[length]);

    const wording::PlainFormats plain;
    const OpenedStudy kept{.id = seen.id, .subject = makeCase(subject.study, subject.review, subject.patient)};
    db::addSignedReport(records, seen.id,
                        {signature, current.patientId, subject.patient, revision,
                         signingBasis(current.patientId, subject), resultFingerprint(subject),
                         resultJson(kept.subject)},
                        pdfs[clinic.length]);
    db::storeResult(records, seen.id, kept.subject);
    storeListing(records, kept);
    db::setPrinting(records, seen.id, Printing::Waiting);
    db::setState(records, seen.id, StudyState::Signed);
    queueOnSigning(desk, current, signature, language);
    desk.audit("signed", {current.patientId, seen.id},
               signature.amendment > 0 ? QString("amendment %1").arg(signature.amendment) : QString());
    transaction.commit();
    return signature;
}

std::vector<Signature> signaturesOf(Desk& desk, db::Id id) {
    desk.require(Permission::ViewPatients);
    std::vector<Signature> signatures;
    for (const db::SignedReport& report : db::signedReports(desk.records(), id))
        signatures.push_back(report.signature);
    return signatures;
}

std::vector<db::EditNote> historyOf(Desk& desk, db::Id id) {
    desk.require(Permission::ViewPatients);
    return db::editHistory(desk.records(), id);
}

} // namespace mesor::app
