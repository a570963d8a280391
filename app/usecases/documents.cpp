#include "app/usecases/documents.h"

#include "app/usecases/clinic.h"
#include "app/usecases/drawing.h"
#include "app/usecases/exporting.h"
#include "app/usecases/follow_up.h"
#include "app/usecases/known_units.h"
#include "app/usecases/preparing.h"
#include "core/formats/files.h"
#include "core/wording/language.h"
#include "db/listings.h"
#include "db/signatures.h"
#include "db/unit_service.h"
#include "ui/report/check_record.h"
#include "ui/report/fitting_sheets.h"
#include "ui/report/follow_up_report.h"
#include "ui/report/patient_page.h"
#include "ui/report/printing.h"

#include <QCoreApplication>

namespace mesor::app {
namespace {

struct Documents {
    Q_DECLARE_TR_FUNCTIONS(Documents)
};

// A case holds sentences, so the one for a page is opened in the page's language.
OpenedStudy openForPages(Desk& desk, db::Id id) {
    const wording::InLanguage language(reportLanguage(desk));
    return reloadStudy(desk, id);
}

Document documentOf(Desk& desk, const std::function<ui::Pages()>& compose, About about, const char* kind) {
    const wording::InLanguage language(reportLanguage(desk));
    return drawn([&] {
        const ui::Pages pages = compose();
        return Document{
            .pdf = pages.pdf(), .about = about, .kind = kind, .lettersWithoutFont = pages.lettersWithoutFont()};
    });
}

QByteArray joined(const std::vector<Document>& documents) {
    std::vector<QByteArray> pdfs(documents.size());
    std::ranges::transform(documents, pdfs.begin(), &Document::pdf);
    return ui::joinPdfs(pdfs);
}

void requireMayGiveOut(const Desk& desk, const std::vector<Document>& documents) {
    for (const Document& document : documents)
        desk.require(document.toSaveOrPrint);
}

void markPrinted(Desk& desk, const std::vector<Document>& documents) {
    db::Transaction transaction(desk.records());
    for (const Document& document : documents)
        if (document.amendment) db::markPrinted(desk.records(), *document.about.study, *document.amendment);
    transaction.commit();
}

} // namespace

Document reportDocument(Desk& desk, db::Id id, ReportLength length) {
    desk.require(Permission::Export);
    const OpenedStudy opened = openForPages(desk, id);
    if (!opened.signing.isSigned) {
        ui::ReportOptions options{letterhead(desk), opened.signing};
        options.letterhead.length = length;
        return documentOf(
            desk, [&] { return ui::composeReport(opened.subject, options); }, {opened.patientId, id}, "pdf");
    }
    const int amendment = opened.signing.latest->amendment;
    return {.pdf = db::signedPdf(desk.records(), id, amendment, length),
            .about = {opened.patientId, id},
            .amendment = amendment,
            .longerThanAsked = length != ReportLength::Full && !db::hasSignedLengths(desk.records(), id, amendment)};
}

void requireSummaryToAgree(const SigningState& signing) {
    if (signing.engineDiffers || !signing.headlineToday.empty())
        refuse(Documents::tr(
            "This version of Mesor reads the study differently from its signed report. Sign an amendment first, so that the summary and the report agree."));
}

Document patientSummaryDocument(Desk& desk, db::Id id) {
    desk.require(Permission::Export);
    const OpenedStudy opened = openForPages(desk, id);
    requireSummaryToAgree(opened.signing);
    const ui::ReportOptions options{letterhead(desk), opened.signing};
    return documentOf(
        desk, [&] { return ui::composePatientPage(opened.subject, options); }, {opened.patientId, id}, "summary");
}

Document followUpDocument(Desk& desk, db::Id patient, const std::vector<db::Id>& chosen) {
    desk.require(Permission::Export);
    const std::vector<Case> studies = [&] {
        const wording::InLanguage language(reportLanguage(desk));
        return followUp(desk, patient, chosen);
    }();
    if (studies.size() < 2) refuse(Documents::tr("A comparison needs two studies."));
    const ui::Letterhead clinic = letterhead(desk);
    return documentOf(
        desk, [&] { return ui::composeFollowUp(studies, clinic); }, {patient}, "follow-up");
}

Document fittingSheets(Desk& desk, const std::string& token) {
    const Fitting fitting = openFitting(desk, token);
    const ui::Letterhead clinic = letterhead(desk);
    return documentOf(
        desk, [&] { return ui::composeFittingSheets(fitting, clinic); }, {fitting.patientId}, "fitting sheets");
}

Document checkRecord(Desk& desk, const std::string& key, std::optional<db::Id> number) {
    const KnownUnit unit = openUnit(desk, key);
    const ui::Letterhead clinic = letterhead(desk);
    for (const UnitCheck& check : db::checksOf(desk.records(), key)) {
        if (number && check.id != *number) continue;
        Document record = documentOf(
            desk, [&] { return ui::composeCheckRecord(unit, check, clinic); }, {}, "unit check");
        record.toSaveOrPrint = Permission::ViewUnits;
        return record;
    }
    refuse(Documents::tr("No such check of this unit is on record."));
}

QString missingFontWarning(const QString& letters) {
    constexpr int mostNamed = 8;
    if (letters.isEmpty()) return {};
    // The letters are named by their code points, since the screen has no font for them either.
    QStringList codes;
    for (const uint letter : letters.toUcs4().mid(0, mostNamed))
        codes << "U+" + QString::number(letter, 16).toUpper().rightJustified(4, '0');
    return Documents::
        tr("This computer has no font for some letters of a name or a comment (%1), so the PDF shows boxes in their place. Install one, such as fonts-noto-core or fonts-noto-cjk, and start Mesor again.")
            .arg(codes.join(", "));
}

QString lettersWithoutFont(Desk& desk, const Case& subject, const QString& furtherText) {
    ui::ReportOptions options{letterhead(desk)};
    options.letterhead.length = ReportLength::Full;
    return drawn([&] {
        ui::Pages pages = ui::composeReport(subject, options);
        pages << ui::paragraph(furtherText, pages.width());
        return pages.lettersWithoutFont();
    });
}

QByteArray previewDocuments(Desk& desk, const std::vector<Document>& documents) {
    for (const Document& document : documents)
        desk.auditAccess("viewed", document.about, document.kind);
    return joined(documents);
}

void saveDocuments(Desk& desk, const std::vector<Document>& documents, const QString& path) {
    requireMayGiveOut(desk, documents);
    refuseToOverwrite(path, desk.records().location());
    for (const Document& document : documents)
        desk.auditAccess("exported", document.about, document.kind);
    writeFile(path, joined(documents));
}

void printDocuments(Desk& desk, const std::vector<Document>& documents,
                    const std::function<bool(const QByteArray&)>& print) {
    requireMayGiveOut(desk, documents);
    for (const Document& document : documents)
        desk.auditAccess("printed", document.about, document.kind);
    if (!print(joined(documents))) return;
    try {
        markPrinted(desk, documents);
    } catch (const Refusal&) {
        // Records that cannot be written can still be printed from. Their reports stay on the list to print.
    }
}

void waivePrinting(Desk& desk, const std::vector<db::Id>& ids) {
    db::Transaction transaction(desk.records());
    desk.require(Permission::Export);
    for (const WorklistEntry& entry : listStudies(desk, {.toPrintOnly = true}))
        if (std::ranges::count(ids, *entry.studyId) > 0) {
            db::setPrinting(desk.records(), *entry.studyId, Printing::NotWanted);
            desk.audit("changed", {entry.patientId, entry.studyId}, "taken off the list to print");
        }
    transaction.commit();
}

} // namespace mesor::app
