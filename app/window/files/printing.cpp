#include "app/window/files/printing.h"

#include "app/usecases/clinic.h"
#include "app/usecases/exporting.h"
#include "app/window/common/background.h"
#include "app/window/common/file_dialogs.h"
#include "app/window/common/guarded.h"
#include "core/formats/files.h"
#include "core/wording/clinic_labels.h"
#include "core/wording/labels.h"
#include "ui/dialogs/report_dialog.h"
#include "ui/report/printing.h"
#include "ui/widgets/plain.h"
#include "ui/window/main_window.h"

#include <QCoreApplication>
#include <QPrintDialog>
#include <QPrinter>

namespace mesor::app {
namespace {

struct Prints {
    Q_DECLARE_TR_FUNCTIONS(Prints)
};

QString fontWarningOf(const std::vector<Document>& documents) {
    for (const Document& document : documents)
        if (!document.lettersWithoutFont.isEmpty()) return missingFontWarning(document.lettersWithoutFont);
    return {};
}

// Returns whether anything went out.
bool sendToPrinter(Desk& desk, ui::MainWindow& window, QWidget& parent, const std::vector<Document>& documents) {
    bool sent = false;
    guarded(parent, Prints::tr("Nothing was printed."), [&] {
        if (!acceptsMissingFont(parent, fontWarningOf(documents), Prints::tr("Print anyway"))) return;
        QPrinter printer(QPrinter::HighResolution);
        printer.setPageSize(letterhead(desk).paper);
        // Other people can see the print queue, so the job is not named after the patient.
        printer.setDocName(Prints::tr("Mesor report"));
        if (QPrintDialog(&printer, &parent).exec() != QDialog::Accepted) return;
        const QString file = printer.outputFileName();
        if (!file.isEmpty()) refuseToOverwrite(file, desk.records().location());
        const auto print = [&](const QByteArray& pdf) {
            // A file gets the pages as they are, with their text, and stays PDF/A.
            if (file.isEmpty())
                ui::print(pdf, printer);
            else
                writeFile(file, ui::joinPdfs({pdf}, printer.pageRanges()));
            return printer.pageRanges().isEmpty() || documents.size() == 1;
        };
        onOwnConnection(parent, desk, Prints::tr("Printing…"),
                        [&](Desk& own) { printDocuments(own, documents, print); });
        window.tell(file.isEmpty() ? Prints::tr("Sent to the printer.") : Prints::tr("Saved %1").arg(file));
        sent = true;
    });
    return sent;
}

struct Preview {
    QString title;
    QString fileName;
    std::vector<ui::ReportDialog::Form> forms;
    int chosen = 0;
    /// It runs on another thread.
    std::function<std::vector<Document>(Desk&, int form, const Progress&)> compose;
};

void showPreview(Desk& desk, ui::MainWindow& window, const Preview& preview) {
    ui::ReportDialog dialog(&window, preview.title, preview.forms, preview.chosen);
    std::vector<Document> documents;
    const auto refresh = [&] {
        try {
            const QByteArray pdf = onOwnConnection(dialog.isVisible() ? static_cast<QWidget&>(dialog) : window, desk,
                                                   Prints::tr("Making the pages…"),
                                                   [&, form = dialog.form()](Desk& own, const Progress& progress) {
                                                       documents = preview.compose(own, form, progress);
                                                       return previewDocuments(own, documents);
                                                   });
            QStringList warnings{fontWarningOf(documents)};
            if (std::ranges::any_of(documents, &Document::longerThanAsked))
                warnings << Prints::tr("A report that was signed before there was a choice of lengths is given whole.");
            dialog.showDocument(pdf, warnings.join("\n\n").trimmed());
        } catch (const Refusal& refusal) {
            dialog.showDocument({}, refusal.what());
        }
    };
    refresh();
    QObject::connect(&dialog, &ui::ReportDialog::formChanged, refresh);
    QObject::connect(&dialog, &ui::ReportDialog::saveRequested,
                     [&] { saveAsPdf(desk, window, dialog, documents, preview.fileName); });
    QObject::connect(&dialog, &ui::ReportDialog::printRequested, [&] {
        if (sendToPrinter(desk, window, dialog, documents)) dialog.accept();
    });
    dialog.exec();
}

// Leaves the drafts out of a batch if the user wants that. Returns false if they give up.
bool settleDrafts(Desk& desk, QWidget& window, std::vector<db::Id>& studies) {
    std::vector<db::Id> isSigned = studies;
    onOwnConnection(window, desk, Prints::tr("Making the pages…"), [&](Desk& own) {
        std::erase_if(isSigned, [&](db::Id id) { return !reloadStudy(own, id).signing.isSigned; });
    });
    if (isSigned.size() == studies.size()) return true;
    QStringList answers{Prints::tr("Include the drafts")};
    if (!isSigned.empty()) answers << Prints::tr("Only the signed ones");
    const int answer = ui::ask(
        &window,
        Prints::tr("Not signed yet: %1 of these %2 reports.").arg(studies.size() - isSigned.size()).arg(studies.size()),
        Prints::tr("No doctor has signed a draft. Each of its pages says so."), answers);
    if (answer == 1) studies = isSigned;
    return answer >= 0;
}

} // namespace

bool acceptsMissingFont(QWidget& parent, const QString& warning, const QString& goOn) {
    return warning.isEmpty() || ui::ask(&parent, Prints::tr("Some letters cannot be shown."), warning, {goOn}) == 0;
}

void saveAsPdf(Desk& desk, ui::MainWindow& window, QWidget& parent, const std::vector<Document>& documents,
               const QString& name) {
    if (!acceptsMissingFont(parent, fontWarningOf(documents), Prints::tr("Save anyway"))) return;
    const QString path = askWhereToSave(parent, Prints::tr("Save as"), name + ".pdf", Prints::tr("PDF files (*.pdf)"));
    if (!path.isEmpty() && guarded(parent, Prints::tr("The file was not saved."), [&] {
            onOwnConnection(parent, desk, Prints::tr("Saving…"),
                            [&](Desk& own) { saveDocuments(own, documents, path); });
        }))
        window.tell(Prints::tr("Saved %1").arg(path));
}

void printReports(Desk& desk, ui::MainWindow& window, PrintStart start, std::vector<db::Id> studies) {
    const bool batch = studies.size() > 1;
    if (batch && !settleDrafts(desk, window, studies)) return;
    const ReportLength usual = letterhead(desk).length;
    if (start == PrintStart::Printer && !batch) {
        sendToPrinter(desk, window, window, {reportDocument(desk, studies.front(), usual)});
        return;
    }
    Preview preview{Prints::tr("%n report(s)", nullptr, static_cast<int>(studies.size())), "reports"};
    if (studies.size() == 1) {
        const Case subject = reloadStudy(desk, studies.front()).subject;
        preview = {wording::patientTitle(subject.patient),
                   suggestedFileName(qs(subject.patient.code), subject.analysis.start.wall)};
    }
    for (const ReportLength length : reportLengths) {
        if (length == usual) preview.chosen = static_cast<int>(preview.forms.size());
        preview.forms.push_back({wording::name(length), wording::explain(length)});
    }
    if (start == PrintStart::PatientSummary) preview.chosen = static_cast<int>(preview.forms.size());
    preview.forms.push_back({Prints::tr("For the patient"), Prints::tr("One page in everyday words.")});
    preview.compose = [&](Desk& own, int form, const Progress& progress) {
        std::vector<Document> documents;
        documents.reserve(studies.size());
        for (const db::Id id : studies) {
            progress.report(static_cast<double>(documents.size()) / static_cast<double>(studies.size()));
            documents.push_back(form < std::ssize(reportLengths) ? reportDocument(own, id, reportLengths[form])
                                                                 : patientSummaryDocument(own, id));
        }
        return documents;
    };
    showPreview(desk, window, preview);
}

void printSheets(Desk& desk, ui::MainWindow& window, const std::string& token) {
    showPreview(desk, window,
                {Prints::tr("For the patient to take home"),
                 "instructions",
                 {{Prints::tr("Instructions and diary"),
                   Prints::tr("How to wear the monitor, and a sheet to fill in for each day.")}},
                 0,
                 [&](Desk& own, int, const Progress&) { return std::vector{fittingSheets(own, token)}; }});
}

void printCheckRecord(Desk& desk, ui::MainWindow& window, const std::string& key, std::optional<db::Id> number) {
    showPreview(
        desk, window,
        {Prints::tr("Record of the check"),
         "unit-check",
         {{Prints::tr("Record of the check"), Prints::tr("The figures, the limits, the gauge and who checked.")}},
         0,
         [&](Desk& own, int, const Progress&) { return std::vector{checkRecord(own, key, number)}; }});
}

void printFollowUp(Desk& desk, ui::MainWindow& window, PrintStart start, const Document& document) {
    if (start == PrintStart::Printer)
        sendToPrinter(desk, window, window, {document});
    else
        showPreview(desk, window,
                    {Prints::tr("Follow-up"),
                     "follow-up",
                     {{Prints::tr("Comparison"), Prints::tr("The chosen studies, and what changed between them.")}},
                     0,
                     [&](Desk&, int, const Progress&) { return std::vector{document}; }});
}

} // namespace mesor::app
