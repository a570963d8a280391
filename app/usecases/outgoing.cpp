#include "app/usecases/outgoing.h"

#include "app/usecases/results.h"
#include "core/exchange/hl7.h"
#include "core/formats/sha256.h"
#include "core/interpretation/interpret.h"
#include "core/storage/documents.h"
#include "core/storage/fingerprints.h"
#include "core/wording/local_formats.h"
#include "db/edits.h"
#include "db/orders.h"
#include "db/signatures.h"

#include <QCoreApplication>

namespace mesor::app {

namespace {

struct Outgoing {
    Q_DECLARE_TR_FUNCTIONS(Outgoing)
};

// The receiver knows a patient by the code alone, so a merge makes the report another's too.
bool isUnderTheSameCode(const db::SignedReport& report, const OpenedStudy& now) {
    return report.patientId == now.patientId && report.patient.code == now.subject.patient.code;
}

Case caseAsSigned(db::Database& records, const db::SignedReport& report, const OpenedStudy& now) {
    if (now.signing.isSigned && now.signing.latest->amendment == report.signature.amendment) return now.subject;
    Case subject = makeCase(now.subject.study, db::loadReview(records, now.id, report.revision).review, report.patient);
    subject.patient = now.subject.patient;
    return subject;
}

} // namespace

QString identifierOf(const Case& subject, const std::optional<Signature>& signature) {
    const QString version =
        signature
            ? QString("%1 %2").arg(signature->amendment).arg(signature->time.time_since_epoch().count())
            : documentText(toJson(subject.review)) + documentText(toJson(subject.patient)) + resultFingerprint(subject);
    // HL7 allows 20 characters.
    return sha256(exchange::reportKey(subject) + version.toUtf8()).left(10).toHex();
}

OutgoingReport signedReport(db::Database& records, db::Id study, int amendment, const QString& language) {
    const std::vector<db::SignedReport> reports = db::signedReports(records, study);
    OutgoingReport outgoing{.language = language,
                            .order = db::orderOfStudy(records, study),
                            .pdf = db::signedPdf(records, study, amendment)};
    // Erasing a patient takes their reports from a study that was moved, so numbers may be missing.
    const auto found = std::ranges::find(reports, amendment, [](const auto& each) { return each.signature.amendment; });
    const db::SignedReport& report = reports.at(found - reports.begin());
    bool theirs = false;
    {
        const wording::PlainFormats plain(language);
        const OpenedStudy now = loadCase(records, study);
        theirs = isUnderTheSameCode(report, now) && report.patient.birthDate == now.subject.patient.birthDate;
        outgoing.subject = caseAsSigned(records, report, now);
        for (auto earlier = std::reverse_iterator(found); earlier != reports.rend(); ++earlier)
            if (isUnderTheSameCode(*earlier, now)) outgoing.earlier.push_back(caseAsSigned(records, *earlier, now));
    }
    if (!theirs)
        refuse(Outgoing::tr(
            "Mesor held it back: the study has been moved, or the patient's code or birth date changed, since it was signed. Sign it again."));
    if (resultFingerprint(outgoing.subject) != report.resultFingerprint)
        refuse(Outgoing::tr(
            "Mesor held it back: the figures are no longer those of the signed report. Sign an amendment."));
    outgoing.firstForThisPatient = outgoing.earlier.empty();
    outgoing.signature = report.signature;
    outgoing.identifier = identifierOf(outgoing.subject, report.signature);
    outgoing.written = report.signature.time;
    return outgoing;
}

FhirOptions fhirOptionsOf(const OutgoingReport& report, const Destination& destination) {
    FhirOptions options{.pdf = report.pdf,
                        .zone = QTimeZone::systemTimeZone(),
                        .patientSystem = destination.patientSystem,
                        .orderNumber = report.order ? report.order->number.value(0) : QString()};
    if (const std::optional<Signature>& signature = report.signature) {
        options.status = signature->amendment > 0 ? ReportStatus::Amended : ReportStatus::Signed;
        options.signer = qs(signature->signer);
        options.signedAt = signature->time;
    }
    return options;
}

QByteArray hl7Of(const OutgoingReport& report, const Hl7Settings& settings, const QString& pdfPath) {
    const wording::PlainFormats plain(report.language);
    return writeHl7Result(report.subject, {settings, report.identifier, report.written, report.signature, report.order,
                                           report.pdf, pdfPath, report.firstForThisPatient});
}

sending::Message messageOf(const OutgoingReport& report, const Destination& destination) {
    const wording::PlainFormats plain(report.language);
    if (sending::routeOf(destination.address) == sending::Route::Fhir)
        return {report.identifier,
                writeFhirTransaction(report.subject, fhirOptionsOf(report, destination), report.earlier)};
    return {report.identifier, hl7Of(report, destination.hl7, sending::pathOfPdf(destination, report.identifier)),
            destination.hl7.pdf == PdfInHl7::File ? report.pdf : QByteArray()};
}

} // namespace mesor::app
