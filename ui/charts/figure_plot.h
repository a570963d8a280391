#pragma once

#include "ui/charts/figure.h"

#include <memory>
#include <optional>

class QPaintDevice;
class QPainter;
class QWidget;

namespace mesor::ui {

/// A figure's font is sized in pixels.
QFont chartFont(int pixels);

/// Draws a Figure with QCustomPlot, whose slow header stays behind this one.
class FigurePlot {
public:
    explicit FigurePlot(QWidget* parent = nullptr);
    ~FigurePlot();

    void setFigure(Figure figure, bool dark, const QFont& font);
    [[nodiscard]] const Figure& figure() const;
    [[nodiscard]] QWidget* widget() const;

    void setRange(double from, double to);
    [[nodiscard]] std::pair<double, double> range() const;
    /// Marks the selection across all panels: a line at one place, or a veil over a range.
    void setPointing(std::optional<double> cursor, std::optional<std::pair<double, double>> range);
    [[nodiscard]] double xAt(double pixel) const;
    [[nodiscard]] double pixelAt(double x) const;

private:
    friend class FigurePainter;
    struct State;
    std::unique_ptr<State> m_state;
};

/// A painter on a page or an image that can also draw figures, as vectors and in the light colours.
class FigurePainter {
public:
    explicit FigurePainter(QPaintDevice* device);
    ~FigurePainter();

    [[nodiscard]] QPainter& painter();
    /// Draws the figure with its top left corner at the painter's origin.
    void draw(const Figure& figure, QSize size, const QFont& font);

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace mesor::ui
