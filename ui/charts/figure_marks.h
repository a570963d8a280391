#pragma once

#include "ui/charts/figure.h"

#include <QFont>
#include <QPen>

#include <optional>

class QPainter;

namespace mesor::ui {

inline constexpr double stripeStrength = 0.1;

QPen penOf(const Series& series, bool dark);
void drawMark(QPainter& painter, const Series& series, QPointF at, double radius, bool dark);
/// Writes a line of text from `start` on, with the middle of its capitals at that height.
void drawCentredOn(QPainter& painter, QPointF start, const QString& text);
/// A comment's number in a ring, or without a number the diamond of a dose.
void drawNoteMark(QPainter& painter, QPointF centre, int number, bool dark);

/// Where a panel lies on the device.
struct PanelFrame {
    const Panel& panel;
    QRectF rect;
    double rightX = 0;
    std::function<QPointF(QPointF)> toPixels;
};

/// What the user has pointed at.
struct Pointing {
    std::optional<double> cursor;
    std::optional<std::pair<double, double>> range;
};

void fillRegion(QPainter& painter, const QPolygonF& outline, const Region& look, bool dark);

/// The parts of a figure that QCustomPlot does not draw as we need them: its channel fill colours both sides of a
/// crossing, and its labels overlap.
class FigureMarks {
public:
    explicit FigureMarks(const Figure& figure) : m_figure(figure) {}

    void setStyle(bool dark, const QFont& font);
    [[nodiscard]] bool dark() const { return m_dark; }
    [[nodiscard]] const QFont& font() const { return m_font; }
    [[nodiscard]] int lineHeight() const { return m_font.pixelSize() + 6; }
    /// The room to the left and right of the panels, for the scale and the lines' tags.
    [[nodiscard]] QMargins sideMargins() const;
    /// The height of the lane of notes, in a figure of this size.
    [[nodiscard]] int laneHeight(QSize size) const;

    void drawStripes(QPainter& painter, const std::vector<PanelFrame>& frames) const;
    void drawRegions(QPainter& painter, const std::vector<PanelFrame>& frames) const;
    /// Markers, titles, notes, labels, line tags, handles and what is pointed at.
    void drawOverlay(QPainter& painter, const std::vector<PanelFrame>& frames, QSize size,
                     const Pointing& pointing) const;

private:
    [[nodiscard]] QColor color(Ink ink) const { return colorOf(ink, m_dark); }
    void drawUprights(QPainter& painter, const PanelFrame& frame, const Pointing& pointing) const;
    void drawMarks(QPainter& painter, const PanelFrame& frame, bool behind) const;
    void drawTitle(QPainter& painter, const PanelFrame& frame) const;
    void drawNotes(QPainter& painter, const PanelFrame& frame, QSize size) const;
    void drawLabels(QPainter& painter, const PanelFrame& frame) const;
    void drawTags(QPainter& painter, const PanelFrame& frame) const;

    const Figure& m_figure;
    bool m_dark = false;
    QFont m_font;
    QFont m_strong;
};

} // namespace mesor::ui
