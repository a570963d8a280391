#include "ui/screens/day_chart.h"

#include "core/wording/labels.h"
#include "ui/charts/day_figure.h"
#include "ui/charts/day_pointing.h"
#include "ui/charts/figure_view.h"
#include "ui/screens/layer_switches.h"
#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QCheckBox>

namespace mesor::ui {

DayChart::DayChart()
    : m_view(named(new FigureView, "chart", tr("Chart of the study"))),
      m_folded(named(new QCheckBox(tr("Fold onto 2&4 h")), "fold")), m_layers(new LayerSwitches),
      m_caption(new PlainLabel({}, Ink::Muted)) {
    m_view->setAccessibleDescription(tr(
        "Left and right go through the readings, and with Shift select a range. Plus and minus zoom, and zero shows all."));
    m_view->allowRanges();
    const auto tool = [this](const QString& text, const QString& tip, const std::function<void()>& action) {
        LinkButton* result = linkButton("zoom", text, this, action);
        result->setAccessibleName(tip);
        result->setToolTip(tip);
        result->setFocusPolicy(Qt::NoFocus);
        result->setMinimumWidth(fontMetrics().height() + 6);
        return result;
    };
    m_folded->setFont(fontOf(Type::Small));
    m_caption->in(Type::Small)->eliding()->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_caption->setContentsMargins(6, 0, 0, 0);
    m_layers->setContentsMargins(4, 0, 0, 0);
    setLayout(
        spaced(2, column({m_layers,
                          {m_view, 1},
                          spaced(4, row({{m_caption, 1},
                                         m_folded,
                                         tool("−", tr("Zoom out (−, or the wheel)"), [this] { m_view->zoom(0.5); }),
                                         tool("+", tr("Zoom in (+, or the wheel)"), [this] { m_view->zoom(2); }),
                                         tool(tr("All"), tr("Show the whole study (0)"), [this] { showAll(); })}))})));
    layout()->setContentsMargins({});
    setFocusProxy(m_view);

    m_view->setHoverText(
        [this](double x, double reach) { return hasCase() ? dayHoverText(subject(), m_axis, x, reach) : QString(); });
    connect(m_layers, &LayerSwitches::changed, this, &DayChart::draw);
    connect(m_folded, &QCheckBox::toggled, this, &DayChart::draw);
    connect(m_view, &FigureView::stepped, this, &DayChart::stepped);
    connect(m_view, &FigureView::activated, this, &DayChart::activated);
    connect(m_view, &FigureView::handleMoved, this, &DayChart::moveSleepEdge);
    connect(m_view, &FigureView::rangeChosen, this, [this](double from, double to) {
        selectReadings({});
        emit rangeChosen(readingsBetween(subject().analysis, m_axis, from, to));
    });
    connect(m_view, &FigureView::clicked, this, [this](double x, double reach) {
        if (const auto position = readingNear(subject().analysis, m_axis, x, 2 * reach))
            emit readingClicked(static_cast<int>(*position));
        else
            emit rangeChosen({});
    });
}

void DayChart::refresh() {
    ringReadings({});
}

void DayChart::ringReadings(const std::vector<int>& numbers) {
    m_ringed = numbers;
    if (!numbers.empty()) m_layers->showReadings();
    draw();
}

void DayChart::draw() {
    if (!hasCase()) return;
    const Analysis& analysis = subject().analysis;
    m_layers->offerFor(analysis);
    m_folded->setHidden(!longerThanADay(analysis));
    m_axis =
        DayAxis(analysis, longerThanADay(analysis) && m_folded->isChecked() ? DayLayout::Folded : DayLayout::Timeline);
    Figure figure = dayFigure(subject(), m_axis, m_layers->layers());
    if (m_ringed.empty())
        ringDecisiveReadings(figure, subject(), m_axis);
    else
        ui::ringReadings(figure, analysis, m_axis, m_ringed, tr("Shown"));
    m_view->setFigure(std::move(figure));
    m_caption->setText(wording::chartCaption(subject()));
    selectReadings(std::vector(m_selected));
}

void DayChart::resizeEvent(QResizeEvent* event) {
    m_layers->setRoomy(height() >= 27 * fontMetrics().height());
    CaseEditor::resizeEvent(event);
}

void DayChart::selectReadings(const std::vector<int>& positions) {
    m_selected = positions;
    std::vector<double> places;
    for (const int position : positions)
        if (hasCase() && subject().analysis.scope.used.contains(position))
            places.push_back(m_axis.xOf(subject().analysis.readings[position].time.instant()));
    if (places.size() > 1)
        m_view->selectRange(std::ranges::min(places), std::ranges::max(places));
    else
        m_view->select(places.empty() ? std::nullopt : std::optional(places.front()));
}

void DayChart::startAfresh() {
    m_layers->reset();
    m_folded->setChecked(false);
    selectReadings({});
    showAll();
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
