#include "ui/charts/figure_plot.h"

#include "core/wording/values.h"
#include "ui/charts/figure_legend.h"
#include "ui/charts/figure_marks.h"

#include <qcustomplot.h>

namespace mesor::ui {
namespace {

// Round numbers, at most `most` of them.
std::vector<Tick> numberTicks(double from, double to, int most) {
    const double least = (to - from) / most, power = std::pow(10, std::floor(std::log10(least)));
    double step = 10 * power;
    for (const double factor : {5.0, power == 10 ? 4.0 : 5.0, 2.0, 1.0})
        if (factor * power >= least) step = factor * power;
    std::vector<Tick> ticks;
    if (!(step > 0) || !std::isfinite(from / step)) return ticks;
    for (int i = 0; i <= most; ++i)
        if (const double x = (std::ceil(from / step) + i) * step; x <= to)
            ticks.push_back(
                {x, wording::number(x, std::clamp(static_cast<int>(-std::floor(std::log10(step) + 1e-9)), 0, 4))});
    return ticks;
}

/// Gives an axis as many ticks as its length has room for.
class FigureTicker : public QCPAxisTicker {
public:
    using Ticks = std::function<std::vector<Tick>(double, double, int)>;
    FigureTicker(Ticks ticks, const QCPAxis& axis, int pixelsEach)
        : m_ticks(std::move(ticks)), m_axis(axis), m_pixelsEach(pixelsEach) {}

    void generate(const QCPRange& range, const QLocale&, QChar, int, QVector<double>& ticks, QVector<double>* subTicks,
                  QVector<QString>* labels) override {
        ticks.clear();
        if (subTicks) subTicks->clear();
        if (labels) labels->clear();
        const QRect room = m_axis.axisRect()->rect();
        const int length = m_axis.orientation() == Qt::Horizontal ? room.width() : room.height();
        for (const Tick& tick : m_ticks(range.lower, range.upper, std::max(2, length / m_pixelsEach))) {
            ticks << tick.x;
            if (labels) *labels << tick.label;
        }
    }

private:
    Ticks m_ticks;
    const QCPAxis& m_axis;
    int m_pixelsEach;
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

} // namespace

QFont chartFont(int pixels) {
    QFont font = typeface();
    font.setPixelSize(pixels);
    return font;
}

struct FigurePlot::State {
    Figure figure;
    FigureMarks marks{figure};
    Pointing pointing;
    QPointer<QCustomPlot> plot;
    std::vector<QCPAxisRect*> rects;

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

    // The panels are placed by hand, because QCustomPlot makes its ticks before its layout, and they depend on it.
    void placePanels() const {
        const QSize size = plot->viewport().size();
        const QMargins sides = marks.sideMargins();
        const int line = marks.lineHeight(), over = line + 3, under = (figure.xTitle.isEmpty() ? 1 : 2) * line + 4;
        int top = marks.laneHeight(size) - 3;
        const int room = size.height() - top - static_cast<int>(rects.size()) * over - under - legend().height();
        double shares = 0;
        for (const Panel& panel : figure.panels)
            shares += panel.stretch;
        for (std::size_t i = 0; i < rects.size(); ++i) {
            const double share = figure.panels.empty() ? 1 : figure.panels[i].stretch / shares;
            const int height = std::max(8, static_cast<int>(room * share));
            rects[i]->setOuterRect({sides.left(), top + over, size.width() - sides.left() - sides.right(), height});
            top += over + height;
            for (const auto phase : {QCPLayoutElement::upPreparation, QCPLayoutElement::upLayout})
                rects[i]->update(phase);
        }
    }

    [[nodiscard]] FigureLegend legend() const {
        return {figure, marks.font(), static_cast<double>(plot->viewport().width())};
    }

    void makePanels() {
        const std::size_t wanted = std::max<std::size_t>(1, figure.panels.size());
        for (; rects.size() > wanted; rects.pop_back())
            delete rects.back();
        while (rects.size() < wanted) {
            auto* rect = rects.emplace_back(new QCPAxisRect(plot));
            rect->setAutoMargins(QCP::msNone);
            rect->setMargins({});
            for (QCPAxis* axis : rect->axes()) {
                axis->setLayer("axes");
                axis->grid()->setLayer("grid");
            }
        }
    }

    void styleAxis(QCPAxis* axis) const {
        const QColor muted = colorOf(Ink::Muted, marks.dark());
        const QPen grid(colorOf(Ink::Grid, marks.dark()), 0.7);
        const bool horizontal = axis->orientation() == Qt::Horizontal;
        axis->setBasePen(horizontal ? grid : QPen(Qt::NoPen));
        axis->setTickPen(horizontal ? QPen(colorOf(Ink::Outline, marks.dark()), 0.7) : QPen(Qt::NoPen));
        axis->setSubTicks(false);
        axis->setTickLength(0, 3);
        axis->setTickLabelPadding(horizontal ? 2 : 4);
        axis->setLabelPadding(2);
        axis->setTickLabelColor(muted);
        axis->setLabelColor(muted);
        axis->setTickLabelFont(marks.font());
        axis->setLabelFont(marks.font());
        axis->grid()->setPen(horizontal ? QPen(Qt::NoPen) : grid);
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }

    void showPanel(std::size_t index) {
        const Panel& panel = figure.panels[index];
        QCPAxis *x = rects[index]->axis(QCPAxis::atBottom), *y = rects[index]->axis(QCPAxis::atLeft);
        const bool lowest = index + 1 == figure.panels.size();
        const int em = marks.font().pixelSize();
        styleAxis(x);
        styleAxis(y);
        x->setTicker(QSharedPointer<FigureTicker>::create(figure.ticks ? figure.ticks : numberTicks, *x,
                                                          figure.ticks ? 9 * em / 2 : 3 * em));
        x->setTicks(lowest);
        x->setLabel(lowest ? figure.xTitle : QString());
        x->setRange(figure.low, figure.high);
        y->setTicker(QSharedPointer<FigureTicker>::create(numberTicks, *y, (panel.stretch > 3 ? 20 : 13) * em / 10));
        y->setTicks(panel.hasScale);
        y->setRange(panel.low, panel.high);
        for (const Series& series : panel.series) {
            if (series.line == Qt::NoPen) continue;
            QVector<QCPGraphData> data;
            data.reserve(series.points.size());
            for (const QPointF& point : series.points)
                data.emplace_back(point.x(), point.y());
            QCPGraph* graph = plot->addGraph(x, y);
            graph->data()->set(data, true);
            graph->setPen(penOf(series, marks.dark()));
        }
    }
};

FigurePlot::FigurePlot(QWidget* parent) : m_state(std::make_unique<State>()) {
    State* state = m_state.get();
    auto* plot = new QCustomPlot(parent);
    state->plot = plot;
    plot->setAutoAddPlottableToLegend(false);
    plot->setPlottingHint(QCP::phCacheLabels, false);
    plot->plotLayout()->clear();
    QObject::connect(plot, &QCustomPlot::afterLayout, plot, [state] { state->placePanels(); });
    new Drawing(plot, "background", [state](QPainter& painter) { state->marks.drawStripes(painter, state->frames()); });
    new Drawing(plot, "main", [state](QPainter& painter) { state->marks.drawRegions(painter, state->frames()); });
    new Drawing(plot, "legend", [state](QPainter& painter) {
        const QSize size = state->plot->viewport().size();
        painter.setLayoutDirection(Qt::LeftToRight);
        state->marks.drawOverlay(painter, state->frames(), size, state->pointing);
        const FigureLegend legend = state->legend();
        legend.draw(painter, size.height() - legend.height(), state->marks.dark());
    });
    state->marks.setStyle(false, chartFont(11));
    state->makePanels();
}

FigurePlot::~FigurePlot() {
    delete m_state->plot;
}

void FigurePlot::setFigure(Figure figure, bool dark, const QFont& font) {
    m_state->plot->clearPlottables();
    m_state->figure = std::move(figure);
    m_state->marks.setStyle(dark, font);
    m_state->plot->setBackground(colorOf(Ink::Paper, dark));
    m_state->makePanels();
    for (std::size_t i = 0; i < m_state->figure.panels.size(); ++i)
        m_state->showPanel(i);
    m_state->rects.front()->setVisible(!m_state->figure.panels.empty());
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

void FigurePlot::setPointing(std::optional<double> cursor, std::optional<std::pair<double, double>> range) {
    m_state->pointing = {cursor, range};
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
    m_state->painter.setLayoutDirection(Qt::LeftToRight);
    m_state->painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
}

FigurePainter::~FigurePainter() = default;

QPainter& FigurePainter::painter() {
    return m_state->painter;
}

void FigurePainter::draw(const Figure& figure, QSize size, const QFont& font) {
    Figure still = figure;
    still.handles.clear();
    FigurePlot plot;
    plot.setFigure(std::move(still), false, font);
    m_state->painter.save();
    plot.m_state->plot->toPainter(&m_state->painter, size.width(), size.height());
    m_state->painter.restore();
}

} // namespace mesor::ui
