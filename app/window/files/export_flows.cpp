#include "app/window/files/export_flows.h"

#include "app/usecases/exporting.h"
#include "app/usecases/practice.h"
#include "app/usecases/reviewing.h"
#include "app/window/common/background.h"
#include "app/window/common/file_dialogs.h"
#include "app/window/common/guarded.h"
#include "app/window/files/printing.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/window/main_window.h"

#include <QSettings>

namespace mesor::app {
namespace {

struct Exports {
    Q_DECLARE_TR_FUNCTIONS(Exports)
};

QString lastFormatId() {
    const QSettings settings;
    // Mesor 0.1 remembered the last format by its position in this list, not by its id.
    const QStringList firstFormats{"pdf", "archive", "csv", "fhir", "gdt", "png", "band"};
    return settings.value("window/exportFormat", firstFormats.value(settings.value("window/exportForm", 1).toInt()))
        .toString();
}

QString filterFor(const QString& suffix) {
    return Exports::tr("%1 files (*.%2)").arg(suffix.toUpper(), suffix);
}

void saveAs(Desk& desk, ui::MainWindow& window, db::Id study, const QString& formatId, bool anonymous) {
    guarded(window, Exports::tr("The file was not saved."), [&] {
        const Case subject = reloadStudy(desk, study).subject;
        if (!acceptsMissingFont(window, fontWarningForExport(desk, study, formatId, {anonymous}),
                                Exports::tr("Save anyway")))
            return;
        const QString suffix = exportFormat(formatId).suffix;
        QString name = (anonymous ? Exports::tr("study")
                                  : suggestedFileName(qs(subject.patient.code), subject.analysis.start.wall)) +
                       '.' + suffix;
        if (formatId == "gdt" && !answerPath(desk, study).isEmpty()) name = answerPath(desk, study);
        const QString path = askWhereToSave(window, Exports::tr("Save as"), name, filterFor(suffix));
        if (path.isEmpty()) return;
        onOwnConnection(window, desk, Exports::tr("Saving…"),
                        [&](Desk& own) { exportStudy(own, study, formatId, path, {anonymous}); });
        window.tell(Exports::tr("Saved %1").arg(path));
    });
}

} // namespace

void saveReportPdf(Desk& desk, ui::MainWindow& window, db::Id study) {
    saveAs(desk, window, study, "pdf", false);
}

void exportInteractively(Desk& desk, ui::MainWindow& window, db::Id study) {
    QStringList descriptions;
    for (const ExportFormat& format : exportFormats())
        descriptions << format.description();
    const int last = std::max(0, static_cast<int>(exportFormatIds().indexOf(lastFormatId())));
    ui::ExportDialog dialog(&window, Exports::tr("Export the study"), descriptions, last);
    if (dialog.exec() != QDialog::Accepted) return;
    const QString formatId = exportFormats().at(dialog.form()).id;
    QSettings().setValue("window/exportFormat", formatId);
    saveAs(desk, window, study, formatId, dialog.anonymous());
}

void exportCohortInteractively(Desk& desk, ui::MainWindow& window, const db::WorklistFilter& filter) {
    ui::ExportDialog dialog(&window, Exports::tr("Export the list"),
                            {Exports::tr("A row for every study that the search finds (CSV)")}, 0);
    if (dialog.exec() != QDialog::Accepted) return;
    const bool anonymous = dialog.anonymous();
    const QString path = askWhereToSave(window, Exports::tr("Save as"), "cohort.csv", filterFor("csv"));
    if (path.isEmpty()) return;
    guarded(window, Exports::tr("The file was not saved."), [&] {
        const int rows =
            onOwnConnection(window, desk, Exports::tr("Writing the table…"), [&](Desk& own, const Progress& progress) {
                return exportCohort(own, filter, path, anonymous, progress);
            });
        window.tell(Exports::tr("Saved %1. Studies: %2").arg(path, QString::number(rows)));
    });
}

} // namespace mesor::app
