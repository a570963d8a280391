#include "ui/charts/figure_plot.h"

#include "ui/charts/figure_marks.h"

#include <qcustomplot.h>

namespace mesor::ui {
namespace {

class FigureTicker : public QCPAxisTicker {
public:
    FigureTicker(const Figure& figure, const QCustomPlot& plot) : m_figure(figure), m_plot(plot) {}

    void generate(const QCPRange& range, const QLocale&, QChar, int, QVector<double>& ticks, QVector<double>* subTicks,
                  QVector<QString>* labels) override {
        ticks.clear();
        if (subTicks) subTicks->clear();
        if (labels) labels->clear();
        for (const Tick& tick : m_figure.ticks(range.lower, range.upper, std::max(2, m_plot.viewport().width() / 52))) {
            ticks << tick.x;
            if (labels) *labels << tick.label;
        }
    }

private:
    const Figure& m_figure;
    const QCustomPlot& m_plot;
};

/// Hands one layer's drawing to a function.
class Drawing : public QCPLayerable {
public:
    Drawing(QCustomPlot* plot, const QString& layer, std::function<void(QPainter&)> paint)
        : QCPLayerable(plot, layer), m_paint(std::move(paint)) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }
    void draw(QCPPainter* painter) override { m_paint(*painter); }

private:
    std::function<void(QPainter&)> m_paint;
};

/// Keeps room above the panels for a legend that wraps with the width.
class LegendRoom : public QCPLayoutElement {
public:
    LegendRoom(QCustomPlot* plot, const FigureMarks& marks) : QCPLayoutElement(plot), m_marks(marks) {}

    [[nodiscard]] QSize minimumOuterSizeHint() const override { return {0, height()}; }
    [[nodiscard]] QSize maximumOuterSizeHint() const override { return {QWIDGETSIZE_MAX, height()}; }

private:
    [[nodiscard]] int height() const { return m_marks.legendHeight(parentPlot()->viewport().width()); }
    const FigureMarks& m_marks;
};

} // namespace

struct FigurePlot::State {
    Figure figure;
    FigureMarks marks{figure};
    std::optional<double> cursor;
    QPointer<QCustomPlot> plot;
    std::vector<QCPAxisRect*> rects;
    QCPMarginGroup* margins = nullptr;

    [[nodiscard]] QCPAxis* xAxis() const { return rects.back()->axis(QCPAxis::atBottom); }

    [[nodiscard]] std::vector<PanelFrame> frames() const {
        std::vector<PanelFrame> result;
        for (std::size_t i = 0; i < figure.panels.size(); ++i) {
            const QCPAxis *x = rects[i]->axis(QCPAxis::atBottom), *y = rects[i]->axis(QCPAxis::atLeft);
            result.push_back({figure.panels[i], rects[i]->rect(), x->range().upper, [x, y](QPointF point) {
                                  return QPointF(x->coordToPixel(point.x()), y->coordToPixel(point.y()));
                              }});
        }
        return result;
    }

    void makePanels() {
        const std::size_t wanted = std::max<std::size_t>(1, figure.panels.size());
        if (rects.size() == wanted) return;
        rects.clear();
        QCPLayoutGrid* grid = plot->plotLayout();
        grid->clear();
        grid->setRowSpacing(0);
        grid->addElement(0, 0, new LegendRoom(plot, marks));
        while (rects.size() < wanted) {
            auto* rect = rects.emplace_back(new QCPAxisRect(plot));
            grid->addElement(static_cast<int>(rects.size()), 0, rect);
            rect->setMarginGroup(QCP::msLeft, margins);
            rect->setMinimumMargins({4, 5, 30, 4});
            rect->setMinimumSize(50, 30);
            for (QCPAxis* axis : rect->axes()) {
                axis->setLayer("axes");
                axis->grid()->setLayer("grid");
            }
        }
    }

    void styleAxis(QCPAxis* axis) const {
        const QPen pen(marks.color(Ink::Muted), 0.7);
        axis->setBasePen(pen);
        axis->setTickPen(pen);
        axis->setSubTicks(false);
        axis->setTickLength(0, 3);
        axis->setTickLabelPadding(3);
        axis->setLabelPadding(3);
        axis->setPadding(2);
        axis->setTickLabelColor(marks.color(Ink::Text));
        axis->setLabelColor(marks.color(Ink::Text));
        axis->setTickLabelFont(marks.font());
        axis->setLabelFont(marks.font());
        axis->grid()->setPen(QPen(marks.color(Ink::Grid), 0.6));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }

    void showPanel(std::size_t index) {
        const Panel& panel = figure.panels[index];
        QCPAxis *x = rects[index]->axis(QCPAxis::atBottom), *y = rects[index]->axis(QCPAxis::atLeft);
        const bool lowest = index + 1 == figure.panels.size();
        styleAxis(x);
        styleAxis(y);
        plot->plotLayout()->setRowStretchFactor(static_cast<int>(index) + 1, panel.stretch);
        x->setTicker(figure.ticks ? QSharedPointer<QCPAxisTicker>(new FigureTicker(figure, *plot))
                                  : QSharedPointer<QCPAxisTicker>::create());
        x->setTickLabels(lowest);
        x->setLabel(lowest ? figure.xTitle : QString());
        x->setRange(figure.low, figure.high);
        y->setLabel(panel.title);
        y->setRange(panel.low, panel.high);
        y->ticker()->setTickCount(panel.stretch >= 3 ? 7 : 2);
        for (const Series& series : panel.series) {
            if (series.line == Qt::NoPen) continue;
            QVector<QCPGraphData> data;
            data.reserve(series.points.size());
            for (const QPointF& point : series.points)
                data.emplace_back(point.x(), point.y());
            QCPGraph* graph = plot->addGraph(x, y);
            graph->data()->set(data, true);
            graph->setPen(marks.pen(series));
        }
    }
};

FigurePlot::FigurePlot(QWidget* parent) : m_state(std::make_unique<State>()) {
    State* state = m_state.get();
    auto* plot = new QCustomPlot(parent);
    state->plot = plot;
    plot->setAutoAddPlottableToLegend(false);
    plot->setPlottingHint(QCP::phCacheLabels, false);
    state->margins = new QCPMarginGroup(plot);
    new Drawing(plot, "background", [state](QPainter& painter) { state->marks.drawStripes(painter, state->frames()); });
    new Drawing(plot, "main", [state](QPainter& painter) { state->marks.drawRegions(painter, state->frames()); });
    new Drawing(plot, "legend", [state](QPainter& painter) {
        state->marks.drawOverlay(painter, state->frames(), state->cursor);
        state->marks.drawLegend(painter, state->plot->viewport().width());
    });
    state->makePanels();
}

FigurePlot::~FigurePlot() {
    delete m_state->plot;
}

void FigurePlot::setFigure(Figure figure, bool dark, int fontPixels) {
    m_state->plot->clearPlottables();
    m_state->figure = std::move(figure);
    m_state->marks.setStyle(dark, fontPixels);
    m_state->plot->setBackground(m_state->marks.color(Ink::Paper));
    m_state->makePanels();
    for (std::size_t i = 0; i < m_state->figure.panels.size(); ++i)
        m_state->showPanel(i);
    m_state->plot->plotLayout()->setVisible(!m_state->figure.panels.empty());
    if (m_state->figure.panels.empty()) m_state->xAxis()->setTicker(QSharedPointer<QCPAxisTicker>::create());
}

const Figure& FigurePlot::figure() const {
    return m_state->figure;
}

QWidget* FigurePlot::widget() const {
    return m_state->plot;
}

void FigurePlot::setRange(double from, double to) {
    for (QCPAxisRect* rect : m_state->rects)
        rect->axis(QCPAxis::atBottom)->setRange(from, to);
    m_state->plot->replot(QCustomPlot::rpQueuedReplot);
}

std::pair<double, double> FigurePlot::range() const {
    return {m_state->xAxis()->range().lower, m_state->xAxis()->range().upper};
}

void FigurePlot::setCursor(std::optional<double> x) {
    m_state->cursor = x;
    m_state->plot->replot(QCustomPlot::rpQueuedReplot);
}

double FigurePlot::xAt(double pixel) const {
    return m_state->xAxis()->pixelToCoord(pixel);
}

double FigurePlot::pixelAt(double x) const {
    return m_state->xAxis()->coordToPixel(x);
}

struct FigurePainter::State {
    QCPPainter painter;
};

FigurePainter::FigurePainter(QPaintDevice* device) : m_state(std::make_unique<State>()) {
    m_state->painter.begin(device);
    m_state->painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
}

FigurePainter::~FigurePainter() = default;

QPainter& FigurePainter::painter() {
    return m_state->painter;
}

void FigurePainter::draw(const Figure& figure, QSize size, int fontPixels) {
    Figure still = figure;
    still.handles.clear();
    FigurePlot plot;
    plot.setFigure(std::move(still), false, fontPixels);
    m_state->painter.save();
    plot.m_state->plot->toPainter(&m_state->painter, size.width(), size.height());
    m_state->painter.restore();
}

} // namespace mesor::ui
