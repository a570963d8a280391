#include "app/usecases/exporting.h"

#include "app/usecases/clinic.h"
#include "app/usecases/practice.h"
#include "app/usecases/recordings.h"
#include "app/usecases/results.h"
#include "app/usecases/reviewing.h"
#include "core/formats/band_file.h"
#include "core/formats/cohort_table.h"
#include "core/formats/fhir.h"
#include "core/formats/files.h"
#include "core/formats/sha256.h"
#include "core/interpretation/anonymous.h"
#include "core/wording/values.h"
#include "db/signatures.h"
#include "ui/report/chart_image.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>

namespace mesor::app {
namespace {

struct Exporting {
    Q_DECLARE_TR_FUNCTIONS(Exporting)
};

// The limits of children and the very old depend on age. This birth date tells the age and nothing more.
std::optional<std::chrono::year_month_day> standInBirthDate(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    if (!analysis.child && analysis.ageYears < veryOldAgeYears) return std::nullopt;
    const std::optional<std::chrono::local_days> readOn = subject.study.origin.readOn;
    const WallTime day = !analysis.dateKnown() && readOn ? *readOn : analysis.start.wall;
    // A birth date after the study stays after it.
    return std::chrono::year{toQt(day).date().year() - ageYears(subject.patient, day).value_or(-1)} / 1 / 1;
}

QByteArray archiveFile(Desk& desk, db::Id id, const Case& subject, bool anonymous) {
    Archive archive = archiveOf(desk, id);
    if (!anonymous) return writeArchive(archive);
    archive = {subject.study, std::move(archive.packedSignals), {}, subject.patient, subject.review};
    archive.patient.birthDate = standInBirthDate(loadCase(desk.records(), id).subject);
    return writeArchive(archive);
}

QByteArray bandFile(const Case& subject) {
    const std::optional<Band> band = bandInUse(subject.review, subject.analysis);
    if (!band) refuse(Exporting::tr("This study uses no band."));
    return writeBandFile(*band);
}

FhirOptions fhirOptions(const QByteArray& pdf, const Standing& standing, const QTimeZone& zone) {
    if (!standing.isSigned) return {pdf, ReportStatus::Draft, zone};
    const Signature& signature = *standing.latest;
    return {pdf, signature.amendment > 0 ? ReportStatus::Amended : ReportStatus::Signed, zone, qs(signature.signer),
            signature.time};
}

// The report is written first: a practice system takes the result as soon as it appears.
void writeGdt(Desk& desk, const Case& subject, const QByteArray& pdf, bool isSigned, const QString& path) {
    const QFileInfo file(path);
    // Exchange files all have one name, and the next must not replace the report that this one points to.
    const QString pdfPath =
        file.absoluteDir().filePath(file.completeBaseName() + '-' + sha256(pdf).left(4).toHex() + ".pdf");
    const QByteArray result = writeGdtResult(subject, QDir::toNativeSeparators(pdfPath), isSigned, lastRoute(desk));
    writeFile(pdfPath, pdf);
    writeFile(path, result);
}

} // namespace

QStringList formatNames() {
    return {"pdf", "archive", "csv", "fhir", "gdt", "png", "band"};
}

ui::Printable printableReport(Desk& desk, db::Id id, const QPageSize& paper) {
    desk.require(Permission::Export);
    const OpenedStudy opened = reloadStudy(desk, id);
    desk.auditReading("printed", {opened.patientId, id});
    if (opened.standing.isSigned) return db::signedPdf(desk.records(), id, opened.standing.latest->amendment);
    ui::ReportOptions options{letterhead(desk), opened.standing};
    options.letterhead.paper = paper;
    return ui::composeReport(opened.subject, options);
}

void exportStudy(Desk& desk, db::Id id, ExportFormat format, const QString& path, const ExportOptions& options) {
    desk.require(Permission::Export);
    refuseToOverwrite(path, desk.records().location());
    OpenedStudy opened = reloadStudy(desk, id);
    if (options.amendment && (options.anonymous || format != ExportFormat::Pdf))
        refuse(Exporting::tr("An earlier signed report is given only as it was signed: as a PDF, with identity."));
    // Without identity it is another document than the one that was signed.
    const Standing standing = options.anonymous ? Standing() : opened.standing;
    const Case subject = options.anonymous ? withoutIdentity(std::move(opened.subject)) : std::move(opened.subject);
    if (standing.engineDiffers && (format == ExportFormat::Fhir || format == ExportFormat::Gdt))
        refuse(Exporting::tr(
            "This version of Mesor gives other figures than the signed report. Sign an amendment first, so that figures and report agree."));
    const auto pdf = [&] {
        if (options.amendment) return db::signedPdf(desk.records(), id, *options.amendment);
        return standing.isSigned ? db::signedPdf(desk.records(), id, standing.latest->amendment)
                                 : ui::reportPdf(subject, {letterhead(desk), standing});
    };
    desk.auditReading("exported", {opened.patientId, id},
                      formatNames()[static_cast<int>(format)] + (options.anonymous ? ", anonymous" : ""));
    switch (format) {
    case ExportFormat::Pdf: return writeFile(path, pdf());
    case ExportFormat::Archive: return writeFile(path, archiveFile(desk, id, subject, options.anonymous));
    case ExportFormat::Csv: return writeFile(path, writeReadingsCsv(subject));
    case ExportFormat::Fhir:
        return writeFile(path, writeFhirBundle(subject, fhirOptions(pdf(), standing, options.zone)));
    case ExportFormat::ChartImage: return writeFile(path, ui::chartPng(subject));
    case ExportFormat::Band: return writeFile(path, bandFile(subject));
    case ExportFormat::Gdt:
        if (options.anonymous)
            refuse(Exporting::tr("A practice system needs the patient's code, so GDT cannot leave identity out."));
        return writeGdt(desk, subject, pdf(), standing.isSigned, path);
    }
}

int exportCohort(Desk& desk, const db::WorklistFilter& filter, const QString& path, bool anonymous,
                 const Progress& progress) {
    refuseToOverwrite(path, desk.records().location());
    desk.require(Permission::Export);
    std::vector<WorklistEntry> entries = listStudies(desk, filter);
    std::ranges::sort(entries, {}, &WorklistEntry::studyId);
    CohortTable table(anonymous);
    int rows = 0;
    for (const WorklistEntry& entry : entries) {
        progress.report(rows++ / static_cast<double>(entries.size()));
        db::Transaction transaction(desk.records(), db::Transaction::Mode::Read);
        table.add(loadCase(desk.records(), *entry.studyId).subject);
    }
    desk.auditReading("exported", {}, QString("cohort of %1%2").arg(rows).arg(anonymous ? ", anonymous" : ""));
    writeFile(path, table.bytes());
    return rows;
}

void refuseToOverwrite(const QString& path, const QString& kept) {
    if (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(kept))
        refuse(Exporting::tr("Writing %1 would destroy the data that it is made from. Choose another name.").arg(path));
}

QString suggestedFileName(const QString& patientCode, WallTime start) {
    QString name = patientCode.left(60);
    for (QChar& character : name)
        if (!character.isLetterOrNumber() && character != '-') character = '_';
    return isPlaceholderDate(start) ? name : name + '-' + wording::date(start);
}

} // namespace mesor::app
