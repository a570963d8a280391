#include "app/usecases/export_formats.h"

#include "app/usecases/clinic.h"
#include "app/usecases/documents.h"
#include "app/usecases/drawing.h"
#include "app/usecases/outgoing.h"
#include "app/usecases/practice.h"
#include "app/usecases/recordings.h"
#include "app/usecases/results.h"
#include "core/exchange/fhir.h"
#include "core/export/csv_writer.h"
#include "core/formats/files.h"
#include "core/formats/sha256.h"
#include "core/import/band_file.h"
#include "core/wording/local_formats.h"
#include "db/orders.h"
#include "db/outbox.h"
#include "db/signatures.h"
#include "ui/report/chart_image.h"
#include "ui/report/patient_page.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>

namespace mesor::app {
namespace {

struct ExportFormats {
    Q_DECLARE_TR_FUNCTIONS(ExportFormats)
};

// The PDF that was signed, if the study is signed or an earlier report is asked for. Otherwise a draft.
QByteArray reportOf(const ExportJob& job) {
    const std::optional<int> amendment =
        !job.options.amendment && job.signing.isSigned ? job.signing.latest->amendment : job.options.amendment;
    if (amendment) return db::signedPdf(job.desk.records(), job.studyId, *amendment, job.options.length);
    ui::ReportOptions options{letterhead(job.desk), job.signing};
    options.letterhead.length = job.options.length.value_or(options.letterhead.length);
    return drawn([&] { return ui::composeReport(job.forPeople, options).pdf(); });
}

void exportReport(const ExportJob& job) {
    writeFile(job.path, reportOf(job));
}

void exportPatientSummary(const ExportJob& job) {
    requireSummaryToAgree(job.signing);
    const ui::ReportOptions options{letterhead(job.desk), job.signing};
    writeFile(job.path, drawn([&] { return ui::composePatientPage(job.forPeople, options).pdf(); }));
}

// An anonymous export has no birth date, but the limits of children and the very old depend on age. They get a made-up
// birth date that tells the age and nothing more.
std::optional<std::chrono::year_month_day> standInBirthDate(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    if (!analysis.child && analysis.ageYears < veryOldAgeYears) return std::nullopt;
    const std::optional<std::chrono::local_days> readOn = subject.study.origin.readOn;
    const WallTime day = !analysis.dateKnown() && readOn ? *readOn : analysis.start.wall;
    // If the real birth date lies after the study, there is no age. Taking it as -1 puts the made-up date after the
    // study too.
    return std::chrono::year{toQt(day).date().year() - ageYears(subject.patient, day).value_or(-1)} / 1 / 1;
}

void exportArchive(const ExportJob& job) {
    Archive archive = archiveOf(job.desk, job.studyId);
    if (job.options.anonymous) {
        archive = {job.subject.study, std::move(archive.packedSignals), {}, job.subject.patient, job.subject.review};
        archive.patient.birthDate = standInBirthDate(loadCase(job.desk.records(), job.studyId).subject);
    }
    writeFile(job.path, writeArchive(archive));
}

void exportReadings(const ExportJob& job) {
    writeFile(job.path, writeReadingsCsv(job.subject));
}

OutgoingReport outgoingOf(const ExportJob& job) {
    const std::optional<Signature> signature = job.signing.isSigned ? job.signing.latest : std::nullopt;
    return {job.subject,
            wording::languageInUse(),
            signature,
            identifierOf(job.subject, signature),
            signature ? signature->time : job.desk.now(),
            job.options.anonymous ? std::nullopt : db::orderOfStudy(job.desk.records(), job.studyId),
            reportOf(job)};
}

// Results may all be written under one name. The PDF's name includes its hash, so that the next export does not replace
// the report that this one points to.
QString pdfBeside(const QString& path, const QByteArray& pdf) {
    const QFileInfo file(path);
    return file.absoluteDir().filePath(file.completeBaseName() + '-' + sha256(pdf).left(4).toHex() + ".pdf");
}

void exportFhir(const ExportJob& job) {
    FhirOptions options = fhirOptionsOf(outgoingOf(job), db::loadDestination(job.desk.records()));
    options.zone = job.options.zone;
    const wording::PlainFormats plain(wording::languageInUse());
    writeFile(job.path, writeFhirBundle(job.subject, options));
}

void exportHl7(const ExportJob& job) {
    if (job.options.anonymous)
        refuse(ExportFormats::tr("A hospital needs the patient's code, so HL7 cannot leave identity out."));
    Hl7Settings settings = db::loadDestination(job.desk.records()).hl7;
    if (job.options.adjustHl7) job.options.adjustHl7(settings);
    const OutgoingReport report = outgoingOf(job);
    const QString pdfPath = pdfBeside(job.path, report.pdf);
    const QByteArray message = hl7Of(report, settings, pdfPath);
    if (settings.pdf == PdfInHl7::File) writeFile(pdfPath, report.pdf);
    writeFile(job.path, message);
}

void exportGdt(const ExportJob& job) {
    if (job.options.anonymous)
        refuse(ExportFormats::tr("A practice system needs the patient's code, so GDT cannot leave identity out."));
    const QByteArray pdf = reportOf(job);
    const wording::PlainFormats plain(wording::languageInUse());
    const QString pdfPath = pdfBeside(job.path, pdf);
    const QByteArray result = writeGdtResult(job.subject, QDir::toNativeSeparators(pdfPath), job.signing.isSigned,
                                             routeOfAnswer(job.desk, job.studyId, QFileInfo(job.path).absolutePath()));
    requireRoomForAnswer(job.path, result);
    // The report is written first, because a practice system takes the result as soon as it appears.
    writeFile(pdfPath, pdf);
    writeFile(job.path, result);
}

void exportChart(const ExportJob& job) {
    writeFile(job.path, drawn([&] { return ui::chartPng(job.forPeople); }));
}

void exportBandInUse(const ExportJob& job) {
    const std::optional<Band> band = bandInUse(job.subject.review, job.subject.analysis);
    if (!band) refuse(ExportFormats::tr("This study uses no band."));
    writeFile(job.path, writeBandFile(*band));
}

} // namespace

const std::vector<ExportFormat>& exportFormats() {
    using enum ExportFormat::Pages;
    constexpr bool joinsReportAndFigures = true;
    static const std::vector<ExportFormat> table{
        {"pdf", "pdf", QT_TRANSLATE_NOOP("ExportFormats", "The report (PDF)"), exportReport, Report},
        {"archive", "mesor", QT_TRANSLATE_NOOP("ExportFormats", "Everything, with signals and edits (Mesor archive)"),
         exportArchive},
        {"csv", "csv", QT_TRANSLATE_NOOP("ExportFormats", "The readings (CSV)"), exportReadings},
        {"fhir", "json", QT_TRANSLATE_NOOP("ExportFormats", "For a health record (FHIR)"), exportFhir, Report,
         joinsReportAndFigures},
        {"gdt", "gdt", QT_TRANSLATE_NOOP("ExportFormats", "For the practice system (GDT, with the report)"), exportGdt,
         Report, joinsReportAndFigures},
        {"png", "png", QT_TRANSLATE_NOOP("ExportFormats", "The chart (PNG)"), exportChart, Fresh},
        {"band", "csv", QT_TRANSLATE_NOOP("ExportFormats", "The normal band in use (CSV)"), exportBandInUse},
        {"summary", "pdf", QT_TRANSLATE_NOOP("ExportFormats", "A summary for the patient (PDF)"), exportPatientSummary,
         Fresh},
        {"hl7", "hl7", QT_TRANSLATE_NOOP("ExportFormats", "For a hospital's record (HL7 v2)"), exportHl7, Report,
         joinsReportAndFigures},
    };
    return table;
}

QString ExportFormat::description() const {
    return QCoreApplication::translate("ExportFormats", untranslatedDescription);
}

QStringList exportFormatIds() {
    QStringList ids;
    for (const ExportFormat& format : exportFormats())
        ids << format.id;
    return ids;
}

const ExportFormat& exportFormat(const QString& id) {
    const qsizetype position = exportFormatIds().indexOf(id);
    if (position < 0) refuse(ExportFormats::tr("There is no format called \"%1\".").arg(id));
    return exportFormats()[position];
}

} // namespace mesor::app
