#include "app/window/export_flows.h"

#include "app/usecases/exporting.h"
#include "app/usecases/practice.h"
#include "app/usecases/reviewing.h"
#include "app/window/background.h"
#include "app/window/guarded.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/main_window.h"

#include <QSettings>

namespace mesor::app {
namespace {

struct Exports {
    Q_DECLARE_TR_FUNCTIONS(Exports)
};

struct Form {
    QString description;
    QString suffix;
};

// In the order of ExportFormat.
std::vector<Form> forms() {
    return {{Exports::tr("The report (PDF)"), "pdf"},
            {Exports::tr("Everything, with signals and edits (Mesor archive)"), "mesor"},
            {Exports::tr("The readings (CSV)"), "csv"},
            {Exports::tr("For a health record (FHIR)"), "json"},
            {Exports::tr("For the practice system (GDT, with the report)"), "gdt"},
            {Exports::tr("The chart (PNG)"), "png"},
            {Exports::tr("The normal band in use (CSV)"), "csv"}};
}

QString filterFor(const QString& suffix) {
    return Exports::tr("%1 files (*.%2)").arg(suffix.toUpper(), suffix);
}

void saveAs(Desk& desk, ui::MainWindow& window, db::Id study, ExportFormat format, bool anonymous) {
    guarded(window, Exports::tr("The file was not saved."), [&] {
        const Case subject = reloadStudy(desk, study).subject;
        const QString suffix = forms()[static_cast<std::size_t>(format)].suffix;
        QString name = (anonymous ? Exports::tr("study")
                                  : suggestedFileName(qs(subject.patient.code), subject.analysis.start.wall)) +
                       '.' + suffix;
        if (format == ExportFormat::Gdt && !answerPath(desk).isEmpty()) name = answerPath(desk);
        const QString path = askWhereToSave(window, Exports::tr("Save as"), name, filterFor(suffix));
        if (path.isEmpty()) return;
        exportStudy(desk, study, format, path, {anonymous});
        window.tell(Exports::tr("Saved %1").arg(path));
    });
}

} // namespace

void saveReportPdf(Desk& desk, ui::MainWindow& window, db::Id study) {
    saveAs(desk, window, study, ExportFormat::Pdf, false);
}

void exportInteractively(Desk& desk, ui::MainWindow& window, db::Id study) {
    QStringList descriptions;
    for (const Form& form : forms())
        descriptions << form.description;
    const int last =
        std::clamp(QSettings().value("window/exportForm", 1).toInt(), 0, static_cast<int>(descriptions.size()) - 1);
    ui::ExportDialog dialog(&window, Exports::tr("Export the study"), descriptions, last);
    if (dialog.exec() != QDialog::Accepted) return;
    QSettings().setValue("window/exportForm", dialog.form());
    saveAs(desk, window, study, static_cast<ExportFormat>(dialog.form()), dialog.anonymous());
}

void exportCohortInteractively(Desk& desk, ui::MainWindow& window, const db::WorklistFilter& filter) {
    ui::ExportDialog dialog(&window, Exports::tr("Export the list"),
                            {Exports::tr("A row for every study that the search finds (CSV)")}, 0);
    if (dialog.exec() != QDialog::Accepted) return;
    const bool anonymous = dialog.anonymous();
    const QString path = askWhereToSave(window, Exports::tr("Save as"), "cohort.csv", filterFor("csv"));
    if (path.isEmpty()) return;
    guarded(window, Exports::tr("The file was not saved."), [&] {
        int rows = 0;
        onOwnConnection(window, desk, Exports::tr("Writing the table…"), [&](Desk& own, const Progress& progress) {
            rows = exportCohort(own, filter, path, anonymous, progress);
        });
        window.tell(Exports::tr("Saved %1. Studies: %2").arg(path, QString::number(rows)));
    });
}

} // namespace mesor::app
