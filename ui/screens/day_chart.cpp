#include "ui/screens/day_chart.h"

#include "core/wording/labels.h"
#include "ui/charts/day_figure.h"
#include "ui/charts/figure_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QCheckBox>
#include <QToolButton>

namespace mesor::ui {

DayChart::DayChart()
    : m_view(named(new FigureView, "chart", tr("Chart of the study"))),
      m_folded(named(new QCheckBox(tr("Fold onto 2&4 h")), "fold")),
      m_trends(named(new QCheckBox(tr("Pulse")), "trends")), m_caption(new PlainLabel({}, Ink::Muted)) {
    m_view->setAccessibleDescription(
        tr("Left and right go through the readings, plus and minus zoom, and zero shows all."));
    const auto tool = [this](const QString& text, const QString& tip, const std::function<void()>& action) {
        auto* result = named(new QToolButton, "zoom", tip);
        result->setText(text);
        result->setToolTip(tip);
        result->setFocusPolicy(Qt::NoFocus);
        connect(result, &QToolButton::clicked, this, action);
        return result;
    };
    setLayout(column({{m_view, 1},
                      row({{m_caption->wrapping(), 1},
                           m_trends,
                           m_folded,
                           tool("−", tr("Zoom out (−, or the wheel)"), [this] { m_view->zoom(0.5); }),
                           tool("+", tr("Zoom in (+, or the wheel)"), [this] { m_view->zoom(2); }),
                           tool(tr("All"), tr("Show the whole study (0)"), [this] { showAll(); })})}));
    layout()->setContentsMargins({});
    layout()->setSpacing(3);
    setFocusProxy(m_view);

    m_view->setHoverText(
        [this](double x, double reach) { return hasCase() ? dayHoverText(subject(), m_axis, x, reach) : QString(); });
    m_trends->hide();
    connect(m_trends, &QCheckBox::toggled, this, &DayChart::refresh);
    connect(m_folded, &QCheckBox::toggled, this, &DayChart::refresh);
    connect(m_view, &FigureView::stepped, this, &DayChart::stepped);
    connect(m_view, &FigureView::activated, this, &DayChart::activated);
    connect(m_view, &FigureView::handleMoved, this, &DayChart::moveSleepEdge);
    connect(m_view, &FigureView::clicked, this, [this](double x, double reach) {
        if (const auto position = readingNear(subject().analysis, m_axis, x, 2 * reach))
            emit readingClicked(static_cast<int>(*position));
    });
}

void DayChart::refresh() {
    draw({});
}

void DayChart::ringReadings(const std::vector<int>& numbers) {
    draw(numbers);
}

void DayChart::draw(const std::vector<int>& ringed) {
    const Analysis& analysis = subject().analysis;
    m_folded->setHidden(!longerThanADay(analysis));
    m_axis =
        DayAxis(analysis, longerThanADay(analysis) && m_folded->isChecked() ? DayLayout::Folded : DayLayout::Timeline);
    Figure figure = dayFigure(subject(), m_axis);
    ui::ringReadings(figure, analysis, m_axis, ringed);
    if (!m_trends->isHidden() && !m_trends->isChecked()) figure.panels.resize(1);
    m_view->setFigure(std::move(figure));
    m_caption->setText(wording::chartCaption(subject()));
    selectReading(m_selected);
}

// Where there is little room, the pressures get all of it unless the panels below them are asked for.
void DayChart::resizeEvent(QResizeEvent* event) {
    const bool roomy = height() >= 19 * fontMetrics().height();
    if (roomy != m_trends->isHidden()) {
        m_trends->setHidden(roomy);
        if (hasCase()) refresh();
    }
    CaseEditor::resizeEvent(event);
}

void DayChart::selectReading(std::optional<int> position) {
    const bool known = position && hasCase() && *position < std::ssize(subject().analysis.readings);
    m_selected = known ? position : std::nullopt;
    const bool charted = known && subject().analysis.scope.used.contains(*position);
    m_view->select(charted ? std::optional(m_axis.xOf(subject().analysis.readings[*position].time.instant()))
                           : std::nullopt);
}

void DayChart::showAll() {
    m_view->showAll();
}

void DayChart::moveSleepEdge(int handle, double x, bool released) {
    using FiveMinutes = std::chrono::duration<long long, std::ratio<300>>;
    if (!m_caseBeforeDrag) m_caseBeforeDrag = shownCase();
    const Analysis& before = m_caseBeforeDrag->analysis;
    Review review = m_caseBeforeDrag->review;
    review.diary = asDiary(before.sleep, before.clock);
    WallSpan& span = review.diary.at(handle / 2);
    const WallTime time = std::chrono::round<FiveMinutes>(m_axis.wallAt(x));
    if (handle % 2 == 0)
        span.from = std::min<WallTime>(time, span.to - FiveMinutes{1});
    else
        span.to = std::max<WallTime>(time, span.from + FiveMinutes{1});
    review.diary = withoutAssumed(review.diary, before.sleep, before.clock);
    if (!released) {
        emit reviewPreviewed(review);
        return;
    }
    m_caseBeforeDrag.reset();
    emit reviewEdited(review, tr("Move a sleep time"));
}

} // namespace mesor::ui
