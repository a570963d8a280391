#include "ui/charts/figure_marks.h"

#include <QPainter>

#include <cmath>
#include <map>

namespace mesor::ui {
namespace {

constexpr double stripeOpacity = 0.085;
constexpr double swatchWidth = 18;

// Moves a box up or down, by as little as it takes to be clear of those already placed and inside the bounds.
QRectF placeClearOfOthers(QRectF box, const QRectF& bounds, std::vector<QRectF>& taken) {
    box.moveLeft(std::max(bounds.left(), std::min(box.left(), bounds.right() - box.width())));
    box.moveTop(std::max(bounds.top(), std::min(box.top(), bounds.bottom() - box.height())));
    for (int step = 0; step < 60; ++step) {
        const int distance = 2 * ((step + 1) / 2);
        const QRectF moved = box.translated(0, step % 2 == 0 ? -distance : distance);
        if (moved.top() >= bounds.top() && moved.bottom() <= bounds.bottom() &&
            std::none_of(taken.begin(), taken.end(), [&](const QRectF& other) { return other.intersects(moved); }))
            return taken.emplace_back(moved);
    }
    return box;
}

} // namespace

void FigureMarks::setStyle(bool dark, int fontPixels) {
    m_dark = dark;
    m_font.setPixelSize(fontPixels);
    m_font.setHintingPreference(QFont::PreferVerticalHinting);
}

QColor FigureMarks::color(Ink ink, double opacity) const {
    QColor result = colorOf(ink, m_dark);
    result.setAlphaF(static_cast<float>(opacity));
    return result;
}

QPen FigureMarks::pen(const Series& series) const {
    // A line that joins marked measurements only guides the eye, so it is drawn faintly.
    return {color(series.ink, series.mark == Mark::None ? 1 : 0.35), series.width, series.line, Qt::FlatCap};
}

void FigureMarks::drawStripes(QPainter& painter, const std::vector<PanelFrame>& frames) const {
    for (const PanelFrame& frame : frames)
        for (const Stripe& stripe : frame.panel.stripes) {
            const QRectF box(frame.toPixels({stripe.from, frame.panel.high}),
                             frame.toPixels({stripe.to, frame.panel.low}));
            painter.fillRect(box & frame.rect, color(stripe.ink, stripeOpacity));
        }
}

void FigureMarks::drawRegions(QPainter& painter, const std::vector<PanelFrame>& frames) const {
    painter.setPen(Qt::NoPen);
    for (const PanelFrame& frame : frames) {
        painter.setClipRect(frame.rect);
        for (const Region& region : frame.panel.regions) {
            QPolygonF outline = region.outline;
            std::transform(outline.begin(), outline.end(), outline.begin(), frame.toPixels);
            painter.setBrush(color(region.ink, region.opacity));
            painter.drawPolygon(outline);
        }
    }
}

void FigureMarks::drawMark(QPainter& painter, const Series& series, QPointF at, double radius) const {
    const bool outlined = series.mark == Mark::Ring || series.mark == Mark::Cross || series.mark == Mark::Square;
    painter.setPen(outlined ? QPen(color(series.ink), 1.2) : QPen(Qt::NoPen));
    painter.setBrush(outlined ? QBrush() : QBrush(color(series.ink)));
    const auto polygon = [&](std::initializer_list<QPointF> corners) {
        QPolygonF shape;
        for (const QPointF& corner : corners)
            shape << at + radius * corner;
        painter.drawPolygon(shape);
    };
    switch (series.mark) {
    case Mark::None: break;
    case Mark::TriangleDown: polygon({{-1, -0.7}, {1, -0.7}, {0, 1.1}}); break;
    case Mark::TriangleUp: polygon({{-1, 0.7}, {1, 0.7}, {0, -1.1}}); break;
    case Mark::Diamond: polygon({{-1, 0}, {0, -1}, {1, 0}, {0, 1}}); break;
    case Mark::Square: polygon({{-0.8, -0.8}, {0.8, -0.8}, {0.8, 0.8}, {-0.8, 0.8}}); break;
    case Mark::Dot: painter.drawEllipse(at, 0.65 * radius, 0.65 * radius); break;
    case Mark::Ring: painter.drawEllipse(at, 1.2 * radius, 1.2 * radius); break;
    case Mark::Cross:
        painter.drawLine(at + QPointF(-radius, -radius), at + QPointF(radius, radius));
        painter.drawLine(at + QPointF(-radius, radius), at + QPointF(radius, -radius));
        break;
    }
}

void FigureMarks::drawLabels(QPainter& painter, const PanelFrame& frame) const {
    QFont bold = m_font;
    bold.setBold(true);
    painter.setFont(bold);
    std::vector<QRectF> taken;
    for (const Label& label : frame.panel.labels) {
        const QPointF at = frame.toPixels(label.at);
        if (at.x() < frame.rect.left() - 1 || at.x() > frame.rect.right() + 1) continue;
        QRectF box(0, 0, QFontMetricsF(bold).horizontalAdvance(label.text) + 7, lineHeight());
        box.moveCenter(at);
        if (label.side.testFlag(Qt::AlignTop)) box.moveBottom(at.y() - 4);
        if (label.side.testFlag(Qt::AlignBottom)) box.moveTop(at.y() + 4);
        if (label.side.testFlag(Qt::AlignLeft)) box.moveRight(at.x() - 4);
        if (label.side.testFlag(Qt::AlignRight)) box.moveLeft(at.x() + 4);
        box = placeClearOfOthers(box, frame.rect, taken);
        painter.setPen(QPen(color(label.ink), 0.8));
        painter.setBrush(color(Ink::Paper, 0.85));
        painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
        painter.setPen(color(Ink::Text));
        painter.drawText(box, Qt::AlignCenter, label.text);
    }
}

void FigureMarks::drawTags(QPainter& painter, const PanelFrame& frame) const {
    std::multimap<double, const Series*> byHeight;
    for (const Series& series : frame.panel.series) {
        if (series.tag.isEmpty() || series.points.isEmpty()) continue;
        const auto last = std::partition_point(series.points.begin(), series.points.end() - 1,
                                               [&](const QPointF& point) { return point.x() < frame.rightX; });
        byHeight.emplace(frame.toPixels(*last).y(), &series);
    }
    painter.setFont(m_font);
    // Tags that would overlap move down, which keeps them in the order of their lines.
    const double height = 0.9 * m_font.pixelSize();
    double free = frame.rect.top();
    for (const auto& [y, series] : byHeight) {
        const QRectF box(frame.rect.right() + 4, std::max(free, y - height / 2), 26, height);
        free = box.bottom();
        painter.setPen(color(series->ink));
        painter.drawText(box, Qt::AlignVCenter | Qt::TextDontClip, series->tag);
    }
}

void FigureMarks::drawOverlay(QPainter& painter, const std::vector<PanelFrame>& frames,
                              std::optional<double> cursor) const {
    for (const PanelFrame& frame : frames) {
        const auto vertical = [&](double x) {
            const double pixel = frame.toPixels({x, 0}).x();
            return QLineF(pixel, frame.rect.top(), pixel, frame.rect.bottom());
        };
        painter.save();
        painter.setClipRect(frame.rect.adjusted(-4, -4, 4, 4));
        painter.setPen(QPen(color(Ink::Sleep, 0.6), 1));
        for (const double handle : m_figure.handles)
            painter.drawLine(vertical(handle));
        painter.setPen(QPen(color(Ink::Text), 1, Qt::DashLine));
        if (cursor) painter.drawLine(vertical(*cursor));
        for (const Series& series : frame.panel.series) {
            if (series.mark == Mark::None) continue;
            const double radius = m_font.pixelSize() * (series.points.size() > 150 ? 0.21 : 0.3);
            for (const QPointF& point : series.points)
                if (const QPointF at = frame.toPixels(point);
                    !std::isnan(point.y()) && frame.rect.adjusted(-4, -4, 4, 4).contains(at))
                    drawMark(painter, series, at, radius);
        }
        painter.restore();
        drawLabels(painter, frame);
        drawTags(painter, frame);
    }
}

std::vector<FigureMarks::LegendItem> FigureMarks::legendItems(int width) const {
    constexpr double left = 8;
    std::vector<LegendItem> items;
    QPointF at(left, 3);
    const auto add = [&](const QString& text, const Series* series, QColor fill) {
        if (text.isEmpty() ||
            std::any_of(items.begin(), items.end(), [&](const LegendItem& item) { return item.text == text; }))
            return;
        const double itemWidth = swatchWidth + 4 + QFontMetricsF(m_font).horizontalAdvance(text);
        if (at.x() > left && at.x() + itemWidth > width) at = {left, at.y() + lineHeight()};
        items.push_back({text, series, fill, at});
        at.rx() += itemWidth + 10;
    };
    for (const Panel& panel : m_figure.panels) {
        if (!m_figure.hasLegend) break;
        for (const Series& series : panel.series)
            if (!series.points.isEmpty()) add(series.legend, &series, {});
        for (const Region& region : panel.regions)
            add(region.legend, nullptr, color(region.ink, region.opacity));
        for (const Stripe& stripe : panel.stripes)
            add(stripe.legend, nullptr, color(stripe.ink, stripeOpacity));
    }
    add(m_figure.watermark, nullptr, {});
    return items;
}

int FigureMarks::legendHeight(int width) const {
    const std::vector<LegendItem> items = legendItems(width);
    return items.empty() ? 1 : static_cast<int>(items.back().at.y()) + lineHeight();
}

void FigureMarks::drawLegend(QPainter& painter, int width) const {
    painter.setFont(m_font);
    for (const LegendItem& item : legendItems(width)) {
        const QRectF swatch(item.at + QPointF(0, 3), QSizeF(swatchWidth, lineHeight() - 6));
        if (item.fill.isValid()) painter.fillRect(swatch, item.fill);
        if (item.series) {
            painter.setPen(pen(*item.series));
            painter.drawLine(QLineF(swatch.left(), swatch.center().y(), swatch.right(), swatch.center().y()));
            drawMark(painter, *item.series, swatch.center(), m_font.pixelSize() * 0.3);
        }
        painter.setPen(color(item.text == m_figure.watermark ? Ink::Warning : Ink::Text));
        painter.drawText(QRectF(swatch.right() + 4, item.at.y(), width, lineHeight()), Qt::AlignVCenter, item.text);
    }
}

} // namespace mesor::ui
