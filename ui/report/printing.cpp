#include "ui/report/printing.h"

#include "core/qt/qt_values.h"

#include <QCoreApplication>
#include <QPaintEngine>
#include <QPainter>
#include <QPrinter>

#include <poppler-qt6.h>

namespace mesor::ui {
namespace {

struct Printer {
    Q_DECLARE_TR_FUNCTIONS(Printer)
};

// A kept PDF is printed as a picture of itself, so that no font on this computer can change it.
constexpr double printedDpi = 300;
// The preview shrinks a picture without smoothing it, which would break up fine text.
constexpr double previewedDpi = 96;

void drawKeptPage(QPainter& painter, const Poppler::Page& page, const QRectF& paper) {
    const double dpi = painter.paintEngine()->type() == QPaintEngine::Picture ? previewedDpi : printedDpi;
    const QImage image = page.renderToImage(dpi, dpi);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(QRectF({}, page.pageSizeF().scaled(paper.size(), Qt::KeepAspectRatio)),
                      image.convertToFormat(QImage::Format_RGB32));
}

} // namespace

void print(const std::vector<Printable>& documents, QPrinter& printer) {
    printer.setFullPage(true);
    const QPageRanges wanted = printer.pageRanges();
    FigurePainter painter(&printer);
    if (!painter.painter().isActive()) refuse(Printer::tr("The printer or its file could not be opened."));
    int number = 0, printed = 0;
    const auto startPage = [&] {
        ++number;
        if (!wanted.isEmpty() && !wanted.contains(number)) return false;
        if (printed > 0) printer.newPage();
        ++printed;
        painter.painter().resetTransform();
        return true;
    };
    for (const Printable& document : documents) {
        if (const Pages* pages = std::get_if<Pages>(&document)) {
            for (int index = 0; index < pages->count(); ++index)
                if (startPage()) pages->drawPage(painter, index);
            continue;
        }
        const auto kept = Poppler::Document::loadFromData(std::get<QByteArray>(document));
        if (!kept) refuse(Printer::tr("A signed report could not be read."));
        kept->setRenderHint(Poppler::Document::Antialiasing);
        kept->setRenderHint(Poppler::Document::TextAntialiasing);
        for (int index = 0; index < kept->numPages(); ++index)
            if (startPage())
                drawKeptPage(painter.painter(), *kept->page(index), printer.paperRect(QPrinter::DevicePixel));
    }
}

} // namespace mesor::ui
