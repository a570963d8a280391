#include "ui/charts/figure_view.h"

#include "ui/widgets/control_painting.h"
#include "ui/widgets/plain.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolTip>
#include <QVBoxLayout>

#include <cmath>
#include <numeric>

namespace mesor::ui {
namespace {

constexpr double grabPixels = 4;
constexpr double zoomStep = 1.4;

} // namespace

FigureView::FigureView(QWidget* parent) : QWidget(parent), m_plot(this) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(3, 3, 3, 3);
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
    m_plot.setFigure(std::move(figure), themeIsDark(), chartFont(std::max(11, fontInfo().pixelSize() - 1)));
    m_plot.setRange(from, to);
}

void FigureView::select(std::optional<double> x) {
    m_selected = x;
    m_plot.setPointing(x, std::nullopt);
    const auto [from, to] = m_plot.range();
    if (x && (*x < from || *x > to) && !m_drag) showRange(*x - (to - from) / 2, to - from);
}

void FigureView::selectRange(double from, double to) {
    m_selected = std::midpoint(from, to);
    m_plot.setPointing(std::nullopt, std::pair(from - reach() / 2, to + reach() / 2));
}

void FigureView::setStill() {
    setFocusPolicy(Qt::NoFocus);
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setMinimumWidth(200);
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

void FigureView::press(const QSinglePointEvent& event) {
    const double pixel = event.position().x();
    const bool shifted = event.modifiers().testFlag(Qt::ShiftModifier);
    const bool allInView =
        m_plot.range().second - m_plot.range().first >= m_plot.figure().high - m_plot.figure().low - 1e-6;
    setFocus(Qt::MouseFocusReason);
    m_drag = Drag{pixel, m_plot.xAt(pixel), shifted ? std::nullopt : handleAt(pixel),
                  m_allowsRanges && (shifted || allInView)};
}

// On a page that scrolls, the wheel zooms only with Ctrl.
bool FigureView::wheelScrollsThePage(const QSinglePointEvent& event) const {
    for (const QWidget* parent = parentWidget(); parent; parent = parent->parentWidget())
        if (const auto* area = qobject_cast<const QScrollArea*>(parent);
            area && area->verticalScrollBar()->maximum() > 0)
            return !event.modifiers().testFlag(Qt::ControlModifier);
    return false;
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
    else if (m_drag->selects)
        m_plot.setPointing(std::nullopt, std::pair(std::min(x, m_drag->startX), std::max(x, m_drag->startX)));
    else
        showRange(from + m_drag->startX - x, to - from);
}

void FigureView::release(double pixel) {
    const std::optional<Drag> drag = std::exchange(m_drag, std::nullopt);
    if (!drag) return;
    const auto [from, to] = m_plot.range();
    const double x = std::clamp(m_plot.xAt(pixel), from, to);
    if (!drag->moved)
        emit clicked(m_plot.xAt(pixel), reach());
    else if (drag->handle)
        emit handleMoved(*drag->handle, x, true);
    else if (drag->selects)
        emit rangeChosen(std::min(x, drag->startX), std::max(x, drag->startX));
}

bool FigureView::eventFilter(QObject* watched, QEvent* event) {
    const auto* pointer = dynamic_cast<QSinglePointEvent*>(event);
    if (!pointer) return QWidget::eventFilter(watched, event);
    const double pixel = pointer->position().x();
    switch (event->type()) {
    case QEvent::MouseButtonPress:
        if (pointer->button() == Qt::LeftButton) press(*pointer);
        return true;
    case QEvent::MouseMove: move(*static_cast<QMouseEvent*>(event)); return true;
    case QEvent::MouseButtonRelease: release(pixel); return true;
    case QEvent::MouseButtonDblClick: emit activated(); return true;
    case QEvent::Wheel:
        event->setAccepted(!wheelScrollsThePage(*pointer));
        if (!event->isAccepted()) return true;
        zoomAround(m_plot.xAt(pixel), std::pow(zoomStep, static_cast<QWheelEvent*>(event)->angleDelta().y() / 120.0));
        return true;
    default: return false;
    }
}

void FigureView::keyPressEvent(QKeyEvent* event) {
    const bool shifted = event->modifiers().testFlag(Qt::ShiftModifier);
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal: zoom(zoomStep); break;
    case Qt::Key_Minus: zoom(1 / zoomStep); break;
    case Qt::Key_0: showAll(); break;
    case Qt::Key_Left: emit stepped(-1, shifted); break;
    case Qt::Key_Right: emit stepped(1, shifted); break;
    case Qt::Key_Return:
    case Qt::Key_Enter: emit activated(); break;
    default: QWidget::keyPressEvent(event);
    }
}

void FigureView::focusInEvent(QFocusEvent* event) {
    m_tabbedTo = event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason;
    QWidget::focusInEvent(event);
}

void FigureView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) setFigure(m_plot.figure());
    QWidget::changeEvent(event);
}

void FigureView::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    if (hasFocus() && m_tabbedTo) paintBox(painter, rect(), controlRadius, Qt::transparent, colorOf(Ink::Accent), 2.5);
}

} // namespace mesor::ui
