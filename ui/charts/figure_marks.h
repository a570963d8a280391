#pragma once

#include "ui/charts/figure.h"

#include <QFont>
#include <QPen>

#include <optional>

class QPainter;

namespace mesor::ui {

/// Where a panel lies on the device.
struct PanelFrame {
    const Panel& panel;
    QRectF rect;
    double rightX = 0;
    std::function<QPointF(QPointF)> toPixels;
};

/// The parts of a figure that QCustomPlot does not draw as we need them: its channel fill colours both sides of a
/// crossing, its labels overlap, and its legend does not wrap.
class FigureMarks {
public:
    explicit FigureMarks(const Figure& figure) : m_figure(figure) {}

    void setStyle(bool dark, int fontPixels);
    [[nodiscard]] QColor color(Ink ink, double opacity = 1) const;
    [[nodiscard]] QPen pen(const Series& series) const;
    [[nodiscard]] const QFont& font() const { return m_font; }

    void drawStripes(QPainter& painter, const std::vector<PanelFrame>& frames) const;
    void drawRegions(QPainter& painter, const std::vector<PanelFrame>& frames) const;
    /// Markers, labels, line tags, handles and the cursor.
    void drawOverlay(QPainter& painter, const std::vector<PanelFrame>& frames, std::optional<double> cursor) const;
    void drawLegend(QPainter& painter, int width) const;
    [[nodiscard]] int legendHeight(int width) const;

private:
    struct LegendItem {
        QString text;
        const Series* series = nullptr;
        QColor fill;
        QPointF at;
    };
    [[nodiscard]] std::vector<LegendItem> legendItems(int width) const;
    [[nodiscard]] int lineHeight() const { return m_font.pixelSize() + 5; }
    void drawMark(QPainter& painter, const Series& series, QPointF at, double radius) const;
    void drawLabels(QPainter& painter, const PanelFrame& frame) const;
    void drawTags(QPainter& painter, const PanelFrame& frame) const;

    const Figure& m_figure;
    bool m_dark = false;
    QFont m_font;
};

} // namespace mesor::ui
