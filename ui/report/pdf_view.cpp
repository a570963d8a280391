#include "ui/report/pdf_view.h"

#include "ui/widgets/theme.h"

#include <QPainter>
#include <QScrollBar>

#include <poppler-qt6.h>

namespace mesor::ui {

PdfView::PdfView() {
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalScrollBar()->setSingleStep(30);
}

PdfView::~PdfView() = default;

void PdfView::showPdf(const QByteArray& pdf) {
    m_document = pdf.isEmpty() ? nullptr : Poppler::Document::loadFromData(pdf);
    if (m_document) {
        m_document->setRenderHint(Poppler::Document::Antialiasing);
        m_document->setRenderHint(Poppler::Document::TextAntialiasing);
        m_document->setRenderHint(Poppler::Document::ThinLineShape);
    }
    verticalScrollBar()->setValue(0);
    fit();
}

int PdfView::pageCount() const {
    return m_document ? m_document->numPages() : 0;
}

void PdfView::resizeEvent(QResizeEvent*) {
    fit();
}

void PdfView::fit() {
    const int width = std::max(1, viewport()->width() - 2 * padding);
    m_slot =
        pageCount() > 0 ? m_document->page(0)->pageSize().scaled(width, QWIDGETSIZE_MAX, Qt::KeepAspectRatio) : QSize();
    m_drawn.clear();
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setRange(0, pageCount() * (m_slot.height() + padding) + padding - viewport()->height());
    viewport()->update();
}

void PdfView::paintEvent(QPaintEvent*) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), colorOf(Ink::Grid));
    const int pitch = m_slot.height() + padding, scrolled = verticalScrollBar()->value();
    const int first = scrolled / pitch, last = std::min(pageCount() - 1, (scrolled + viewport()->height()) / pitch);
    std::erase_if(m_drawn, [&](const auto& page) { return page.first < first - 1 || page.first > last + 1; });
    for (int index = first; index <= last; ++index) {
        QImage& image = m_drawn[index];
        if (image.isNull()) {
            const auto page = m_document->page(index);
            const QSizeF points = page->pageSizeF();
            const double dpi =
                72 * devicePixelRatioF() * points.scaled(m_slot, Qt::KeepAspectRatio).width() / points.width();
            image = page->renderToImage(dpi, dpi);
            image.setDevicePixelRatio(devicePixelRatioF());
        }
        painter.drawImage(padding, padding + index * pitch - scrolled, image);
    }
}

} // namespace mesor::ui
