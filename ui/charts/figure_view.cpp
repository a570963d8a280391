#include "ui/charts/figure_view.h"

#include "ui/widgets/plain.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>
#include <QVBoxLayout>

#include <cmath>

namespace mesor::ui {
namespace {

constexpr double grabPixels = 4;
constexpr double zoomStep = 1.4;

} // namespace

FigureView::FigureView(QWidget* parent) : QWidget(parent), m_plot(this) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(1, 1, 1, 1);
    layout->addWidget(m_plot.widget());
    m_plot.widget()->installEventFilter(this);
    m_plot.widget()->setFocusProxy(this);
    m_plot.widget()->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(280, 190);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void FigureView::setFigure(Figure figure) {
    const bool sameAxis = figure.low == m_plot.figure().low && figure.high == m_plot.figure().high;
    const auto [from, to] = sameAxis ? m_plot.range() : std::pair{figure.low, figure.high};
    m_plot.setFigure(std::move(figure), isDark(palette()), std::max(10, fontInfo().pixelSize() - 1));
    m_plot.setRange(from, to);
}

void FigureView::select(std::optional<double> x) {
    m_selected = x;
    m_plot.setCursor(x);
    const auto [from, to] = m_plot.range();
    if (x && (*x < from || *x > to) && !m_drag) showRange(*x - (to - from) / 2, to - from);
}

void FigureView::zoom(double factor) {
    const auto [from, to] = m_plot.range();
    zoomAround(m_selected && *m_selected >= from && *m_selected <= to ? *m_selected : (from + to) / 2, factor);
}

void FigureView::showAll() {
    m_plot.setRange(m_plot.figure().low, m_plot.figure().high);
}

void FigureView::zoomAround(double x, double factor) {
    const auto [from, to] = m_plot.range();
    const double width = std::max((to - from) / factor, m_plot.figure().narrowestZoom);
    showRange(x - (x - from) * width / (to - from), width);
}

void FigureView::showRange(double from, double width) {
    const Figure& figure = m_plot.figure();
    width = std::min(width, figure.high - figure.low);
    from = std::max(figure.low, std::min(from, figure.high - width));
    m_plot.setRange(from, from + width);
}

std::optional<int> FigureView::handleAt(double pixel) const {
    const std::vector<double>& handles = m_plot.figure().handles;
    for (int i = 0; i < std::ssize(handles); ++i)
        if (std::abs(m_plot.pixelAt(handles[i]) - pixel) <= grabPixels) return i;
    return std::nullopt;
}

double FigureView::reach() const {
    return m_plot.xAt(2 * grabPixels) - m_plot.xAt(0);
}

void FigureView::press(double pixel) {
    setFocus(Qt::MouseFocusReason);
    m_drag = Drag{pixel, m_plot.xAt(pixel), handleAt(pixel)};
}

void FigureView::move(const QMouseEvent& event) {
    const double pixel = event.position().x();
    const auto [from, to] = m_plot.range();
    const double x = m_plot.xAt(pixel);
    if (!m_drag) {
        m_plot.widget()->setCursor(handleAt(pixel) ? Qt::SplitHCursor : Qt::ArrowCursor);
        const QString text = m_hoverText && x >= from && x <= to ? m_hoverText(x, reach()) : QString();
        QToolTip::showText(event.globalPosition().toPoint(), plainTip(text), this);
        return;
    }
    m_drag->moved = m_drag->moved || std::abs(pixel - m_drag->startPixel) > grabPixels;
    if (!m_drag->moved) return;
    if (m_drag->handle)
        emit handleMoved(*m_drag->handle, std::clamp(x, from, to), false);
    else
        showRange(from + m_drag->startX - x, to - from);
}

void FigureView::release(double pixel) {
    const std::optional<Drag> drag = std::exchange(m_drag, std::nullopt);
    if (!drag) return;
    const auto [from, to] = m_plot.range();
    if (!drag->moved)
        emit clicked(m_plot.xAt(pixel), reach());
    else if (drag->handle)
        emit handleMoved(*drag->handle, std::clamp(m_plot.xAt(pixel), from, to), true);
}

bool FigureView::eventFilter(QObject* watched, QEvent* event) {
    const auto* pointer = dynamic_cast<QSinglePointEvent*>(event);
    if (!pointer) return QWidget::eventFilter(watched, event);
    const double pixel = pointer->position().x();
    switch (event->type()) {
    case QEvent::MouseButtonPress:
        if (pointer->button() == Qt::LeftButton) press(pixel);
        return true;
    case QEvent::MouseMove: move(*static_cast<QMouseEvent*>(event)); return true;
    case QEvent::MouseButtonRelease: release(pixel); return true;
    case QEvent::MouseButtonDblClick: emit activated(); return true;
    case QEvent::Wheel:
        zoomAround(m_plot.xAt(pixel), std::pow(zoomStep, static_cast<QWheelEvent*>(event)->angleDelta().y() / 120.0));
        return true;
    default: return false;
    }
}

void FigureView::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal: zoom(zoomStep); break;
    case Qt::Key_Minus: zoom(1 / zoomStep); break;
    case Qt::Key_0: showAll(); break;
    case Qt::Key_Left: emit stepped(-1); break;
    case Qt::Key_Right: emit stepped(1); break;
    case Qt::Key_Return:
    case Qt::Key_Enter: emit activated(); break;
    default: QWidget::keyPressEvent(event);
    }
}

void FigureView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) setFigure(m_plot.figure());
    QWidget::changeEvent(event);
}

void FigureView::paintEvent(QPaintEvent*) {
    // What shows around the plot is its frame, which marks the keyboard focus.
    QPainter(this).fillRect(rect(), hasFocus() ? palette().highlight().color() : colorOf(Ink::Grid, isDark(palette())));
}

} // namespace mesor::ui
