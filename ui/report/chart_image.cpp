#include "ui/report/chart_image.h"

#include "core/wording/labels.h"
#include "ui/charts/day_figure.h"
#include "ui/report/blocks.h"

#include <QBuffer>
#include <QImage>
#include <QPainter>

namespace mesor::ui {

QByteArray chartPng(const Case& subject) {
    constexpr int width = 960, margin = 14, scale = 2;
    const QString title = wording::patientTitle(subject.patient);
    const Block content =
        paragraph(shortened(title + " · " + wording::studyPeriod(subject.analysis), width, 2, {12, true}), width,
                  {12, true})
        << figureBlock(printedDayFigure(subject), width, 560)
        << paragraph(wording::chartCaption(subject), width, {10, false, Ink::Muted});
    QImage image(QSize(width + 2 * margin, static_cast<int>(content.height()) + 2 * margin) * scale,
                 QImage::Format_RGB32);
    image.fill(Qt::white);
    {
        FigurePainter painter(&image);
        painter.painter().setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
        painter.painter().scale(scale, scale);
        painter.painter().translate(margin, margin);
        drawStrips(painter, content.strips);
    }
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

} // namespace mesor::ui
