#include "ui/charts/figure_legend.h"

#include "ui/charts/figure_marks.h"

#include <QPainter>

namespace mesor::ui {
namespace {

constexpr double swatchWidth = 16, legendLeft = 4;

} // namespace

FigureLegend::FigureLegend(const Figure& figure, const QFont& font, double width)
    : m_font(font), m_width(width), m_next(legendLeft, 0) {
    for (const Panel& panel : figure.panels)
        for (const Series& series : panel.series)
            if (figure.hasLegend && !series.points.isEmpty()) add({series.legend, &series});
    for (const Panel& panel : figure.panels) {
        if (!figure.hasLegend) break;
        for (const Region& region : panel.regions)
            add({region.legend, nullptr, Region{{}, region.ink, region.strength, {}, region.hatched}});
        for (const Stripe& stripe : panel.stripes)
            add({stripe.legend, nullptr, Region{{}, stripe.ink, stripeStrength}});
    }
    add({figure.watermark});
}

void FigureLegend::add(Entry entry) {
    if (entry.text.isEmpty() || std::ranges::count(m_entries, entry.text, &Entry::text) > 0) return;
    const double width =
        (entry.series || entry.fill ? swatchWidth + 4 : 0) + QFontMetricsF(m_font).horizontalAdvance(entry.text);
    if (m_next.x() > legendLeft && m_next.x() + width > m_width) m_next = {legendLeft, m_next.y() + lineHeight()};
    entry.at = m_next;
    m_next.rx() += width + 12;
    m_entries.push_back(std::move(entry));
}

int FigureLegend::height() const {
    return m_entries.empty() ? 1 : static_cast<int>(m_entries.back().at.y()) + lineHeight();
}

void FigureLegend::draw(QPainter& painter, double top, bool dark) const {
    painter.setFont(m_font);
    for (const Entry& entry : m_entries) {
        const QRectF swatch(entry.at + QPointF(0, top + 3), QSizeF(swatchWidth, lineHeight() - 6));
        if (entry.fill) fillRegion(painter, swatch, *entry.fill, dark);
        if (entry.series) drawSample(painter, swatch, *entry.series, dark);
        const bool warning = !entry.series && !entry.fill;
        painter.setPen(colorOf(warning ? Ink::Warning : Ink::Muted, dark));
        drawCentredOn(painter, {warning ? swatch.left() : swatch.right() + 4, swatch.center().y()}, entry.text);
    }
}

void drawSample(QPainter& painter, const QRectF& box, const Series& series, bool dark) {
    painter.setPen(penOf(series, dark));
    painter.drawLine(QLineF(box.left(), box.center().y(), box.right(), box.center().y()));
    drawMark(painter, series, box.center(), 3.2, dark);
}

} // namespace mesor::ui
