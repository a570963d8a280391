#pragma once

#include <QAbstractScrollArea>

#include <map>
#include <memory>

namespace Poppler {
class Document;
}

namespace mesor::ui {

/// A PDF's pages under one another, as wide as there is room for. Only those in view are drawn.
class PdfView : public QAbstractScrollArea {
public:
    PdfView();
    ~PdfView() override;

    void showPdf(const QByteArray& pdf);
    [[nodiscard]] int pageCount() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fit();

    std::unique_ptr<Poppler::Document> m_document;
    QSize m_slot; ///< The room for one page.
    std::map<int, QImage> m_drawn;
};

} // namespace mesor::ui
