#include "app/usecases/exporting.h"

#include "app/usecases/clinic.h"
#include "app/usecases/recordings.h"
#include "app/usecases/reviewing.h"
#include "core/formats/files.h"
#include "core/wording/values.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace mesor::app {

ui::Pages reportPages(Desk& desk, db::Id id, const QPageSize& paper) {
    ui::ReportOptions options{letterhead(desk)};
    options.letterhead.paper = paper;
    return ui::composeReport(openStudy(desk, id).subject, options);
}

void exportStudy(Desk& desk, db::Id id, ExportFormat format, const QString& path) {
    refuseToOverwrite(path, desk.records().location());
    switch (format) {
    case ExportFormat::Pdf: return writeFile(path, ui::reportPdf(openStudy(desk, id).subject, {letterhead(desk)}));
    case ExportFormat::Archive: return writeFile(path, writeArchive(archiveOf(desk, id)));
    }
}

void refuseToOverwrite(const QString& path, const QString& kept) {
    if (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(kept))
        refuse(QCoreApplication::translate(
                   "Exporting", "Writing %1 would destroy the data that it is made from. Choose another name.")
                   .arg(path));
}

QString suggestedFileName(const QString& patientCode, WallTime start) {
    QString name = patientCode.left(60);
    for (QChar& character : name)
        if (!character.isLetterOrNumber() && character != '-') character = '_';
    return name + '-' + wording::date(start);
}

} // namespace mesor::app
