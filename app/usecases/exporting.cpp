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
#include "core/study/anonymous.h"
#include "core/wording/values.h"
#include "ui/report/chart_image.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>

namespace mesor::app {
namespace {

struct Exporting {
    Q_DECLARE_TR_FUNCTIONS(Exporting)
};

QByteArray archiveFile(Desk& desk, db::Id id, const Case& subject, bool anonymous) {
    Archive archive = archiveOf(desk, id);
    if (!anonymous) return writeArchive(archive);
    archive = {subject.study, std::move(archive.packedSignals), {}, subject.patient, subject.review};
    // Without any birth date a child would be judged as an adult. This one tells the age and nothing more.
    if (const std::optional<int> age = subject.analysis.ageYears; age && *age < adultAgeYears)
        archive.patient.birthDate =
            std::chrono::year{toQt(subject.study.readings.front().time.wall).date().year() - *age} / 1 / 1;
    return writeArchive(archive);
}

QByteArray bandFile(const Case& subject) {
    const std::optional<Band> band = bandInUse(subject.review, subject.analysis);
    if (!band) refuse(Exporting::tr("This study uses no band."));
    return writeBandFile(*band);
}

// The report is written first: a practice system takes the result as soon as it appears.
void writeGdt(Desk& desk, const Case& subject, const QByteArray& pdf, const QString& path) {
    const QFileInfo file(path);
    // Exchange files all have one name, and the next must not replace the report that this one points to.
    const QString pdfPath =
        file.absoluteDir().filePath(file.completeBaseName() + '-' + sha256(pdf).left(4).toHex() + ".pdf");
    const QByteArray result = writeGdtResult(subject, QDir::toNativeSeparators(pdfPath), false, lastRoute(desk));
    writeFile(pdfPath, pdf);
    writeFile(path, result);
}

} // namespace

ui::Pages reportPages(Desk& desk, db::Id id, const QPageSize& paper) {
    ui::ReportOptions options{letterhead(desk)};
    options.letterhead.paper = paper;
    return ui::composeReport(openStudy(desk, id).subject, options);
}

void exportStudy(Desk& desk, db::Id id, ExportFormat format, const QString& path, const ExportOptions& options) {
    refuseToOverwrite(path, desk.records().location());
    Case subject = openStudy(desk, id).subject;
    if (options.anonymous) subject = withoutIdentity(std::move(subject));
    const auto pdf = [&] { return ui::reportPdf(subject, {letterhead(desk)}); };
    switch (format) {
    case ExportFormat::Pdf: return writeFile(path, pdf());
    case ExportFormat::Archive: return writeFile(path, archiveFile(desk, id, subject, options.anonymous));
    case ExportFormat::Csv: return writeFile(path, writeReadingsCsv(subject));
    case ExportFormat::Fhir: return writeFile(path, writeFhirBundle(subject, {.pdf = pdf(), .zone = options.zone}));
    case ExportFormat::ChartImage: return writeFile(path, ui::chartPng(subject));
    case ExportFormat::Band: return writeFile(path, bandFile(subject));
    case ExportFormat::Gdt:
        if (options.anonymous)
            refuse(Exporting::tr("A practice system needs the patient's code, so GDT cannot leave identity out."));
        return writeGdt(desk, subject, pdf(), path);
    }
}

int exportCohort(Desk& desk, const db::WorklistFilter& filter, const QString& path, bool anonymous,
                 const Progress& progress) {
    refuseToOverwrite(path, desk.records().location());
    std::vector<WorklistEntry> entries = listStudies(desk, filter);
    std::ranges::sort(entries, {}, &WorklistEntry::studyId);
    CohortTable table(anonymous);
    int rows = 0;
    for (const WorklistEntry& entry : entries) {
        progress.report(rows++ / static_cast<double>(entries.size()));
        db::Transaction transaction(desk.records(), db::Transaction::Mode::Read);
        table.add(loadCase(desk.records(), *entry.studyId).subject);
    }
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
    return name + '-' + wording::date(start);
}

} // namespace mesor::app
