#include "app/usecases/exporting.h"

#include "app/usecases/clinic.h"
#include "app/usecases/documents.h"
#include "app/usecases/results.h"
#include "app/usecases/reviewing.h"
#include "core/export/cohort_table.h"
#include "core/formats/files.h"
#include "core/interpretation/anonymous.h"
#include "core/wording/values.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace mesor::app {
namespace {

struct Exporting {
    Q_DECLARE_TR_FUNCTIONS(Exporting)
};

} // namespace

QString fontWarningForExport(Desk& desk, db::Id id, const QString& formatId, const ExportOptions& options) {
    const OpenedStudy opened = reloadStudy(desk, id);
    const ExportFormat::Pages pages = exportFormat(formatId).pages;
    const bool keptReport = pages == ExportFormat::Pages::Report && (opened.signing.isSigned || options.amendment);
    if (pages == ExportFormat::Pages::None || keptReport || options.anonymous) return {};
    return missingFontWarning(lettersWithoutFont(desk, opened.subject));
}

void exportStudy(Desk& desk, db::Id id, const QString& formatId, const QString& path, const ExportOptions& options) {
    const ExportFormat& format = exportFormat(formatId);
    desk.require(Permission::Export);
    refuseToOverwrite(path, desk.records().location());
    const OpenedStudy opened = reloadStudy(desk, id);
    if (options.amendment && (options.anonymous || formatId != "pdf"))
        refuse(Exporting::tr("An earlier signed report is given only as it was signed: as a PDF, with identity."));
    // An anonymous export is not the document that was signed, so it is written as unsigned.
    const SigningState signing = options.anonymous ? SigningState() : opened.signing;
    const auto exported = [&](const Case& subject) { return options.anonymous ? withoutIdentity(subject) : subject; };
    // Tables and archives are read by programs, and stay English.
    const QString language = format.pages == ExportFormat::Pages::None ? wording::english : reportLanguage(desk);
    const Case forPeople = [&] {
        const wording::InLanguage translated(language);
        return exported(reloadStudy(desk, id).subject);
    }();
    const Case forPrograms = [&] {
        const wording::PlainFormats plain(language);
        return exported(reloadStudy(desk, id).subject);
    }();
    if (signing.engineDiffers && format.joinsReportAndFigures)
        refuse(Exporting::tr(
            "This version of Mesor gives other figures than the signed report. Sign an amendment first, so that figures and report agree."));
    desk.auditAccess("exported", {opened.patientId, id}, formatId + (options.anonymous ? ", anonymous" : ""));
    const wording::InLanguage translated(language);
    format.write({desk, id, forPrograms, forPeople, signing, options, path});
}

int exportCohort(Desk& desk, const db::WorklistFilter& filter, const QString& path, bool anonymous,
                 const Progress& progress) {
    refuseToOverwrite(path, desk.records().location());
    desk.require(Permission::Export);
    std::vector<WorklistEntry> entries = listStudies(desk, filter);
    std::ranges::sort(entries, {}, &WorklistEntry::studyId);
    const wording::InLanguage forPrograms(wording::english);
    CohortTable table(anonymous);
    int rows = 0;
    for (const WorklistEntry& entry : entries) {
        progress.report(rows++ / static_cast<double>(entries.size()));
        db::Transaction transaction(desk.records(), db::Transaction::Mode::Read);
        table.add(loadCase(desk.records(), *entry.studyId).subject);
    }
    desk.auditAccess("exported", {}, QString("cohort of %1%2").arg(rows).arg(anonymous ? ", anonymous" : ""));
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
    const wording::PlainFormats plain;
    return isPlaceholderDate(start) ? name : name + '-' + wording::date(start);
}

} // namespace mesor::app
