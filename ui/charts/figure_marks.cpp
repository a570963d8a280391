#include "ui/charts/figure_marks.h"

#include "core/wording/values.h"
#include "ui/charts/note_lane.h"

#include <QPainter>
#include <QPainterPath>

#include <cmath>
#include <map>

namespace mesor::ui {
namespace {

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

QPen penOf(const Series& series, bool dark) {
    return {tintOf(series.ink, series.strength, dark), series.width, series.line, Qt::FlatCap, Qt::MiterJoin};
}

void drawMark(QPainter& painter, const Series& series, QPointF at, double radius, bool dark) {
    const Mark mark = series.mark;
    const bool outlined = mark == Mark::Ring || mark == Mark::Halo || mark == Mark::Cross || mark == Mark::Square;
    painter.setPen(outlined ? QPen(colorOf(series.ink, dark), mark == Mark::Halo ? 1.6 : 1.1) : QPen(Qt::NoPen));
    painter.setBrush(outlined ? QBrush() : QBrush(tintOf(series.ink, series.behind ? 0.45 : 1, dark)));
    const auto polygon = [&](std::initializer_list<QPointF> corners) {
        QPolygonF shape;
        for (const QPointF& corner : corners)
            shape << at + radius * corner;
        painter.drawPolygon(shape);
    };
    const auto circle = [&](double size) { painter.drawEllipse(at, size, size); };
    switch (mark) {
    case Mark::None: break;
    case Mark::Reading: circle(radius); break;
    case Mark::Dot: circle(0.62 * radius); break;
    case Mark::Ring: circle(radius + 2); break;
    case Mark::Halo: circle(radius + 3.5); break;
    case Mark::TriangleDown: polygon({{-1.2, -0.8}, {1.2, -0.8}, {0, 1.3}}); break;
    case Mark::TriangleUp: polygon({{-1.2, 0.8}, {1.2, 0.8}, {0, -1.3}}); break;
    case Mark::Diamond: polygon({{-1.2, 0}, {0, -1.2}, {1.2, 0}, {0, 1.2}}); break;
    case Mark::Square: polygon({{-0.8, -0.8}, {0.8, -0.8}, {0.8, 0.8}, {-0.8, 0.8}}); break;
    case Mark::Cross:
        painter.drawLine(at + QPointF(-radius, -radius), at + QPointF(radius, radius));
        painter.drawLine(at + QPointF(-radius, radius), at + QPointF(radius, -radius));
        break;
    }
}

void drawCentredOn(QPainter& painter, QPointF start, const QString& text) {
    painter.drawText(start + QPointF(0, QFontMetricsF(painter.font()).capHeight() / 2), text);
}

void drawNoteMark(QPainter& painter, QPointF centre, int number, bool dark) {
    const QFont font = painter.font();
    const double radius = (font.pixelSize() + 2) / 2.0;
    if (number == 0) {
        drawMark(painter, {.mark = Mark::Diamond}, centre, 0.62 * radius, dark);
        return;
    }
    painter.setPen(QPen(colorOf(Ink::Text, dark), 0.9));
    painter.setBrush(colorOf(Ink::Paper, dark));
    painter.drawEllipse(centre, radius, radius);
    QFont small = font;
    small.setPixelSize(font.pixelSize() - (number < 10 ? 2 : 3));
    small.setWeight(QFont::DemiBold);
    painter.setFont(small);
    const QString digits = QString::number(number);
    drawCentredOn(painter, centre - QPointF(QFontMetricsF(small).horizontalAdvance(digits) / 2, 0), digits);
    painter.setFont(font);
}

void FigureMarks::setStyle(bool dark, const QFont& font) {
    m_dark = dark;
    m_font = font;
    m_strong = font;
    m_strong.setWeight(QFont::DemiBold);
}

QMargins FigureMarks::sideMargins() const {
    const bool tagged = std::ranges::any_of(m_figure.panels, [](const Panel& panel) {
        return std::ranges::any_of(panel.series,
                                   [](const Series& series) { return series.tagsItsHeight || !series.tag.isEmpty(); });
    });
    return {m_font.pixelSize() * 3, 0, m_font.pixelSize() * (tagged ? 3 : 2), 0};
}

// The rows are counted with the whole figure in view, so that zooming does not move the panels.
int FigureMarks::laneHeight(QSize size) const {
    if (m_figure.notes.empty()) return 0;
    const QMargins sides = sideMargins();
    const auto pixelAt = [&](double x) {
        return std::lerp(sides.left(), size.width() - sides.right(),
                         (x - m_figure.low) / (m_figure.high - m_figure.low));
    };
    const int mostRows = std::clamp(size.height() / (6 * lineHeight()), 1, mostLaneRows);
    int rows = 1;
    for (const PlacedNote& placed : placeNotes(m_figure.notes, m_font, pixelAt, 0, size.width(), mostRows))
        rows = std::max(rows, placed.row + 1);
    return rows * lineHeight();
}

void FigureMarks::drawStripes(QPainter& painter, const std::vector<PanelFrame>& frames) const {
    for (const PanelFrame& frame : frames)
        for (const Stripe& stripe : frame.panel.stripes) {
            const QRectF box(frame.toPixels({stripe.from, frame.panel.high}),
                             frame.toPixels({stripe.to, frame.panel.low}));
            painter.fillRect(box & frame.rect, tintOf(stripe.ink, stripeStrength, m_dark));
        }
}

void fillRegion(QPainter& painter, const QPolygonF& outline, const Region& look, bool dark) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(tintOf(look.ink, look.hatched ? look.strength / 2 : look.strength, dark));
    painter.drawPolygon(outline);
    if (!look.hatched) return;
    constexpr double spacing = 5;
    painter.save();
    QPainterPath shape;
    shape.addPolygon(outline);
    painter.setClipPath(shape, painter.hasClipping() ? Qt::IntersectClip : Qt::ReplaceClip);
    painter.setPen(QPen(tintOf(look.ink, 0.8, dark), 0.6));
    const QRectF box = outline.boundingRect();
    // In grey, only the slope tells below the band from above it.
    const auto [fromY, toY] =
        look.ink == Ink::Below ? std::pair{box.bottom(), box.top()} : std::pair{box.top(), box.bottom()};
    for (int line = 0; line * spacing < box.width() + box.height(); ++line)
        painter.drawLine(QLineF(box.left() + line * spacing, fromY, box.left() + line * spacing - box.height(), toY));
    painter.restore();
}

void FigureMarks::drawRegions(QPainter& painter, const std::vector<PanelFrame>& frames) const {
    painter.setPen(Qt::NoPen);
    for (const PanelFrame& frame : frames) {
        painter.setClipRect(frame.rect);
        for (const Region& region : frame.panel.regions) {
            QPolygonF outline = region.outline;
            std::transform(outline.begin(), outline.end(), outline.begin(), frame.toPixels);
            fillRegion(painter, outline, region, m_dark);
        }
        drawMarks(painter, frame, true);
        painter.setPen(Qt::NoPen);
    }
}

void FigureMarks::drawTitle(QPainter& painter, const PanelFrame& frame) const {
    const double y = frame.rect.top() - lineHeight() / 2.0;
    painter.setFont(m_strong);
    painter.setPen(color(frame.panel.ink));
    drawCentredOn(painter, {frame.rect.left(), y}, frame.panel.title);
    const double left = frame.rect.left() + QFontMetricsF(m_strong).horizontalAdvance(frame.panel.title) + gap;
    const QFontMetricsF metrics(m_font);
    painter.setFont(m_font);
    double right = frame.rect.right();
    // The first remark matters most, and is the one that stays where there is no room for the others.
    for (const auto& [remark, ink] : frame.panel.remarks) {
        const QString text =
            right == frame.rect.right() ? metrics.elidedText(remark, Qt::ElideRight, right - left) : remark;
        right -= metrics.horizontalAdvance(text);
        if (right < left - 1) break;
        painter.setPen(color(ink));
        drawCentredOn(painter, {right, y}, text);
        right -= padding;
    }
}

void FigureMarks::drawNotes(QPainter& painter, const PanelFrame& frame, QSize size) const {
    const int rows = laneHeight(size) / lineHeight();
    const auto pixelAt = [&](double x) {
        const double pixel = frame.toPixels({x, 0}).x();
        return pixel < frame.rect.left() - 1 || pixel > frame.rect.right() + 1 ? -1 : pixel;
    };
    painter.setFont(m_font);
    for (const PlacedNote& placed : placeNotes(m_figure.notes, m_font, pixelAt, 0, size.width(), rows)) {
        const double y = frame.rect.top() - (placed.row + 1.5) * lineHeight();
        const bool aside = placed.note->kind == Note::Kind::Aside;
        if (!aside) drawNoteMark(painter, {placed.markX, y}, placed.note->number, m_dark);
        painter.setPen(color(aside ? Ink::Muted : Ink::Text));
        drawCentredOn(painter, {placed.textLeft, y}, placed.text);
    }
}

void FigureMarks::drawLabels(QPainter& painter, const PanelFrame& frame) const {
    painter.setFont(m_strong);
    std::vector<QRectF> taken;
    for (const Label& label : frame.panel.labels) {
        const QPointF at = frame.toPixels(label.at);
        if (at.x() < frame.rect.left() - 1 || at.x() > frame.rect.right() + 1) continue;
        QRectF box(0, 0, QFontMetricsF(m_strong).horizontalAdvance(label.text) + 8, lineHeight() - 2);
        box.moveCenter(at);
        if (label.side.testFlag(Qt::AlignTop)) box.moveBottom(at.y() - 4);
        if (label.side.testFlag(Qt::AlignBottom)) box.moveTop(at.y() + 4);
        if (label.side.testFlag(Qt::AlignLeft)) box.moveRight(at.x() - 4);
        if (label.side.testFlag(Qt::AlignRight)) box.moveLeft(at.x() + 4);
        box = placeClearOfOthers(box, frame.rect, taken);
        painter.setPen(Qt::NoPen);
        painter.setBrush(tintOf(label.ink, chipTint, m_dark));
        painter.drawRoundedRect(box, 4, 4);
        painter.setPen(color(label.ink));
        drawCentredOn(painter, {box.left() + 4, box.center().y()}, label.text);
    }
}

void FigureMarks::drawTags(QPainter& painter, const PanelFrame& frame) const {
    std::multimap<double, std::pair<QString, Ink>> byHeight;
    for (const Series& series : frame.panel.series) {
        if (series.tag.isEmpty() && !series.tagsItsHeight) continue;
        double y = NAN;
        for (qsizetype i = 0; i < series.points.size() && (i == 0 || series.points[i - 1].x() < frame.rightX); ++i)
            y = series.points[i].y();
        if (!std::isnan(y))
            byHeight.emplace(frame.toPixels({0, y}).y(),
                             std::pair(series.tagsItsHeight ? wording::number(y) : series.tag, series.ink));
    }
    // Tags that would overlap move apart, in the order of their lines, and stay beside their own panel.
    const double height = m_font.pixelSize();
    double free = frame.rect.top(), left = static_cast<double>(byHeight.size());
    for (const auto& [y, tag] : byHeight) {
        const double top = std::max(free, std::min(y - height / 2, frame.rect.bottom() + height / 2 - left * height));
        --left;
        // A number far from its line would be read against the wrong height.
        if (tag.second == Ink::Muted && std::abs(top + height / 2 - y) > height) continue;
        free = top + height;
        painter.setFont(tag.second == Ink::Text ? m_strong : m_font);
        painter.setPen(color(tag.second));
        drawCentredOn(painter, {frame.rect.right() + 6, top + height / 2}, tag.first);
    }
}

void FigureMarks::drawUprights(QPainter& painter, const PanelFrame& frame, const Pointing& pointing) const {
    const auto pixelAt = [&](double x) { return frame.toPixels({x, 0}).x(); };
    const auto upright = [&](double x, const QPen& pen) {
        painter.setPen(pen);
        painter.drawLine(QLineF(pixelAt(x), frame.rect.top(), pixelAt(x), frame.rect.bottom()));
    };
    for (const double handle : m_figure.handles)
        upright(handle, {tintOf(Ink::Sleep, 0.35, m_dark), 1});
    for (const Rule& rule : m_figure.rules)
        upright(rule.x, {color(rule.ink), rule.line == Qt::DotLine ? 0.8 : 1.2, rule.line});
    if (pointing.range) {
        QColor veil = color(Ink::Accent);
        veil.setAlphaF(0.13F);
        painter.fillRect(QRectF(QPointF(pixelAt(pointing.range->first), frame.rect.top()),
                                QPointF(pixelAt(pointing.range->second), frame.rect.bottom())),
                         veil);
    } else if (pointing.cursor) {
        upright(*pointing.cursor, {color(Ink::Accent), 1.2});
    }
}

void FigureMarks::drawMarks(QPainter& painter, const PanelFrame& frame, bool behind) const {
    const QRectF bounds = frame.rect.adjusted(-1, -1, 1, 1);
    for (const Series& series : frame.panel.series) {
        if (series.mark == Mark::None || series.behind != behind) continue;
        std::vector<QPointF> shown;
        for (const QPointF& point : series.points)
            if (const QPointF at = frame.toPixels(point); !std::isnan(point.y()) && bounds.contains(at))
                shown.push_back(at);
        // Marks shrink as they crowd one another.
        const double room = frame.rect.width() / static_cast<double>(std::max<std::size_t>(1, shown.size()));
        const double radius = m_font.pixelSize() * std::clamp(0.13 + 0.017 * room, 0.14, 0.27);
        for (const QPointF& at : shown)
            drawMark(painter, series, at, radius, m_dark);
    }
}

void FigureMarks::drawOverlay(QPainter& painter, const std::vector<PanelFrame>& frames, QSize size,
                              const Pointing& pointing) const {
    for (const PanelFrame& frame : frames) {
        painter.save();
        painter.setClipRect(frame.rect);
        drawUprights(painter, frame, pointing);
        painter.restore();
        drawMarks(painter, frame, false);
        drawTitle(painter, frame);
        drawLabels(painter, frame);
        drawTags(painter, frame);
    }
    if (!frames.empty() && !m_figure.notes.empty()) drawNotes(painter, frames.front(), size);
}

} // namespace mesor::ui
