#include "app/window/printing.h"

#include "app/usecases/clinic.h"
#include "app/usecases/exporting.h"
#include "app/window/guarded.h"
#include "ui/main_window.h"

#include <QPrintDialog>
#include <QPrintPreviewDialog>
#include <QPrinter>

namespace mesor::app {
namespace {

struct Printing {
    Q_DECLARE_TR_FUNCTIONS(Printing)
};

void setUp(QPrinter& printer, Desk& desk) {
    printer.setPageSize(letterhead(desk).paper);
    // The print queue is seen by others, so the job's name holds no patient's.
    printer.setDocName(Printing::tr("Mesor report"));
}

// The pages are set for the paper that the user has chosen by now.
void paint(Desk& desk, const std::vector<db::Id>& studies, QPrinter& printer) {
    printer.setPageOrientation(QPageLayout::Portrait);
    std::vector<ui::Pages> documents;
    documents.reserve(studies.size());
    for (const db::Id id : studies)
        documents.push_back(reportPages(desk, id, printer.pageLayout().pageSize()));
    ui::printPages(documents, printer);
}

QString notPrinted() {
    return Printing::tr("The report was not printed.");
}

} // namespace

void previewReports(Desk& desk, ui::MainWindow& window, const std::vector<db::Id>& studies) {
    guarded(window, notPrinted(), [&] {
        QPrinter printer(QPrinter::HighResolution);
        setUp(printer, desk);
        QPrintPreviewDialog dialog(&printer, &window);
        dialog.resize(window.size() * 0.92);
        QObject::connect(&dialog, &QPrintPreviewDialog::paintRequested, [&](QPrinter* target) {
            guarded(dialog, notPrinted(), [&] { paint(desk, studies, *target); });
        });
        dialog.exec();
    });
}

void printReports(Desk& desk, ui::MainWindow& window, const std::vector<db::Id>& studies) {
    guarded(window, notPrinted(), [&] {
        QPrinter printer(QPrinter::HighResolution);
        setUp(printer, desk);
        if (QPrintDialog(&printer, &window).exec() != QDialog::Accepted) return;
        paint(desk, studies, printer);
        window.tell(Printing::tr("Reports sent to the printer: %1").arg(studies.size()));
    });
}

} // namespace mesor::app
