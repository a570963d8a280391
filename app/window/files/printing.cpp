#include "app/window/files/printing.h"

#include "app/usecases/clinic.h"
#include "app/usecases/exporting.h"
#include "app/window/common/guarded.h"
#include "ui/window/main_window.h"

#include <QPrintDialog>
#include <QPrintPreviewDialog>
#include <QPrinter>

namespace mesor::app {
namespace {

struct Printing {
    Q_DECLARE_TR_FUNCTIONS(Printing)
};

} // namespace

void printDocuments(Desk& desk, ui::MainWindow& window, bool previewFirst,
                    const std::function<std::vector<ui::Printable>(const QPageSize&)>& compose) {
    const QString failed = Printing::tr("Nothing was printed.");
    const auto paint = [&](QPrinter& target) {
        target.setPageOrientation(QPageLayout::Portrait);
        ui::print(compose(target.pageLayout().pageSize()), target);
    };
    guarded(window, failed, [&] {
        QPrinter printer(QPrinter::HighResolution);
        printer.setPageSize(letterhead(desk).paper);
        // Other people can see the print queue, so the job is not named after the patient.
        printer.setDocName(Printing::tr("Mesor report"));
        if (previewFirst) {
            QPrintPreviewDialog dialog(&printer, &window);
            dialog.resize(window.size() * 0.92);
            QObject::connect(&dialog, &QPrintPreviewDialog::paintRequested,
                             [&](QPrinter* target) { guarded(dialog, failed, [&] { paint(*target); }); });
            dialog.exec();
        } else if (QPrintDialog(&printer, &window).exec() == QDialog::Accepted) {
            paint(printer);
            window.tell(printer.outputFileName().isEmpty() ? Printing::tr("Sent to the printer.")
                                                           : Printing::tr("Saved %1").arg(printer.outputFileName()));
        }
    });
}

void printReports(Desk& desk, ui::MainWindow& window, bool previewFirst, const std::vector<db::Id>& studies) {
    printDocuments(desk, window, previewFirst, [&](const QPageSize& paper) {
        std::vector<ui::Printable> documents;
        documents.reserve(studies.size());
        for (const db::Id id : studies)
            documents.push_back(printableReport(desk, id, paper));
        return documents;
    });
}

} // namespace mesor::app
