#pragma once

#include "ui/charts/figure_plot.h"

#include <QWidget>

namespace mesor::ui {

/// A figure on the screen. The wheel and + and - zoom, dragging pans, and 0 shows all of it.
class FigureView : public QWidget {
    Q_OBJECT
public:
    explicit FigureView(QWidget* parent = nullptr);

    /// Shows the figure. The zoom is kept if its x axis is the same as before.
    void setFigure(Figure figure);
    [[nodiscard]] const FigurePlot& plot() const { return m_plot; }
    /// Plain text to show beside the pointer. `reach` is how far along x a few pixels go.
    void setHoverText(std::function<QString(double x, double reach)> text) { m_hoverText = std::move(text); }
    /// Marks a place, and pans to it if it is out of view.
    void select(std::optional<double> x);
    void zoom(double factor);
    void showAll();

signals:
    void clicked(double x, double reach);
    void activated();
    /// The left or right arrow key: -1 or 1.
    void stepped(int direction);
    void handleMoved(int handle, double x, bool released);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void press(double pixel);
    void move(const QMouseEvent& event);
    void release(double pixel);
    void zoomAround(double x, double factor);
    void showRange(double from, double width);
    [[nodiscard]] std::optional<int> handleAt(double pixel) const;
    [[nodiscard]] double reach() const;

    struct Drag {
        double startPixel = 0;
        double startX = 0;
        std::optional<int> handle;
        bool moved = false;
    };
    FigurePlot m_plot;
    std::optional<Drag> m_drag;
    std::optional<double> m_selected;
    std::function<QString(double, double)> m_hoverText;
};

} // namespace mesor::ui
