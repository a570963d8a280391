#pragma once

#include "ui/charts/figure_plot.h"

#include <QWidget>

class QSinglePointEvent;

namespace mesor::ui {

/// A figure on the screen. The wheel and + and - zoom, dragging pans, and 0 shows all of it. Where ranges can be
/// selected, dragging does that instead while all of it is in view, or with Shift.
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
    void selectRange(double from, double to);
    void allowRanges() { m_allowsRanges = true; }
    /// For a figure that is only looked at: it takes neither the focus nor the pointer.
    void setStill();
    void zoom(double factor);
    void showAll();

signals:
    void clicked(double x, double reach);
    void activated();
    /// The left or right arrow key: -1 or 1. With Shift it extends the selection.
    void stepped(int direction, bool extending);
    void rangeChosen(double from, double to);
    void handleMoved(int handle, double x, bool released);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void press(const QSinglePointEvent& event);
    [[nodiscard]] bool wheelScrollsThePage(const QSinglePointEvent& event) const;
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
        bool selects = false;
        bool moved = false;
    };
    FigurePlot m_plot;
    std::optional<Drag> m_drag;
    bool m_allowsRanges = false;
    bool m_tabbedTo = false;
    std::optional<double> m_selected;
    std::function<QString(double, double)> m_hoverText;
};

} // namespace mesor::ui
