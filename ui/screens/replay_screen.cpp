#include "ui/screens/replay_screen.h"

#include "core/wording/labels.h"
#include "core/wording/replay_labels.h"
#include "ui/charts/figure_view.h"
#include "ui/charts/replay_figures.h"
#include "ui/screens/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/table_view.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QComboBox>
#include <QRadioButton>
#include <QSplitter>
#include <QTabWidget>
#include <QTextBrowser>

namespace mesor::ui {

ReplayScreen::ReplayScreen(QAction* back, const QList<QAction*>& actions)
    : m_title(named(new PlainLabel, "replayTitle")), m_subtitle(new PlainLabel({}, Ink::Muted)), m_row(row({})),
      m_choice(new QButtonGroup(this)), m_sideBySide(named(new QCheckBox(tr("Repeats &side by side")), "sideBySide")),
      m_detector(named(new QComboBox, "detector", tr("Recogniser to show"))),
      m_headline(named(new PlainLabel, "replayHeadline")),
      m_result(named(new QTextBrowser, "replayResult", tr("Each method's result"))),
      m_beats(named(new TableView, "beats", tr("Sounds and pulses"))),
      m_wave(named(new FigureView, "wave", tr("The averaged beat"))) {
    for (const Detector each : {Detector::All, Detector::Screen, Detector::FourPoints, Detector::Comparator})
        m_detector->addItem(wording::name(each));
    m_detector->setToolTip(tr("Changes this view only. The study always uses all three."));
    m_sideBySide->setChecked(true);
    m_wave->setMinimumHeight(150);
    auto* tabs = named(new QTabWidget, "replayTabs", tr("Details of the measurement"));
    tabs->addTab(m_result, tr("&Result"));
    tabs->addTab(m_beats, tr("Sounds and &pulses"));
    auto* splitter = new QSplitter;
    splitter->addWidget(
        widgetHolding(column({{scrolling(widgetHolding(m_row)), 1}, row({m_detector, m_sideBySide, stretch})})));
    splitter->addWidget(widgetHolding(column({m_headline->bold(1.15)->wrapping(), {tabs, 5}, {m_wave, 4}})));
    splitter->setCollapsible(0, false);
    splitter->setSizes({6800, 3200});
    setLayout(column({banner(back, m_title, m_subtitle, actions), {splitter, 1}}));

    connect(m_sideBySide, &QCheckBox::toggled, this, &ReplayScreen::showSignals);
    connect(m_detector, &QComboBox::activated, this, &ReplayScreen::detectorChanged);
    connect(m_choice, &QButtonGroup::idClicked, this, &ReplayScreen::attemptChosen);
    connect(m_beats, &TableView::currentRowChanged, this, [this] {
        const std::optional<int> chosen = m_beats->currentRow();
        m_columns[m_current].view->select(chosen ? std::optional(m_beatTimes[*chosen]) : std::nullopt);
    });
}

Detector ReplayScreen::detector() const {
    return static_cast<Detector>(m_detector->currentIndex());
}

void ReplayScreen::addColumn() {
    const int index = static_cast<int>(m_columns.size());
    auto* choose = named(new QRadioButton, "attempt");
    choose->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_choice->addButton(choose, index);
    auto* view = named(new FigureView, "signals", tr("Signals of the measurement"));
    view->setMinimumWidth(210);
    view->setHoverText(
        [this, index](double x, double reach) { return signalsHoverText(m_attempts[index].replay, x, reach); });
    connect(view, &FigureView::stepped, this, &ReplayScreen::stepped);
    connect(view, &FigureView::clicked, this, [this, index](double x) {
        if (index != m_current) {
            emit attemptChosen(index);
            return;
        }
        const auto nearest = std::ranges::min_element(m_beatTimes, {}, [x](double time) { return std::abs(time - x); });
        if (nearest != m_beatTimes.end()) m_beats->setCurrentRow(static_cast<int>(nearest - m_beatTimes.begin()));
    });
    m_row->addWidget(m_columns.emplace_back(Column{widgetHolding(column({choose, {view, 1}})), view}).widget, 1);
}

void ReplayScreen::showAttempts(const QString& title, const QString& subtitle, std::vector<ReplayedAttempt> attempts,
                                int current, bool simulated) {
    m_title->setText(title);
    m_subtitle->setText(subtitle);
    m_attempts = std::move(attempts);
    m_current = current;
    m_simulated = simulated;
    while (m_columns.size() < m_attempts.size())
        addColumn();
    m_sideBySide->setVisible(m_attempts.size() > 1);
    m_detector->setVisible(!m_attempts[current].measurement.mic.empty());
    showSignals();
    showCurrent();
    setFocusProxy(m_columns[current].view);
}

void ReplayScreen::showSignals() {
    const bool several = m_attempts.size() > 1 && m_sideBySide->isChecked();
    for (int i = 0; i < std::ssize(m_columns); ++i) {
        const bool shown = i < std::ssize(m_attempts) && (several || i == m_current);
        m_columns[i].widget->setVisible(shown);
        if (!shown) continue;
        const ReplayedAttempt& attempt = m_attempts[i];
        QAbstractButton* choose = m_choice->button(i);
        choose->setVisible(several);
        choose->setText(attempt.name + ": " +
                        (attempt.replay.reading
                             ? wording::pair(attempt.replay.reading->systolic, attempt.replay.reading->diastolic)
                             : tr("no reading")));
        Figure figure = signalsFigure(attempt.measurement, attempt.replay, several);
        if (m_simulated) figure.watermark = wording::simulatedNotice();
        m_columns[i].view->setFigure(std::move(figure));
        m_columns[i].view->select(std::nullopt);
    }
    m_choice->button(m_current)->setChecked(true);
}

void ReplayScreen::showCurrent() {
    const ReplayedAttempt& attempt = m_attempts[m_current];
    m_headline->setText(wording::replayHeadline(attempt.replay));
    if (attempt.excluded) m_headline->setText(tr("%1 (excluded)").arg(m_headline->text()));
    wording::TextTable result = wording::replayTable(attempt.replay, attempt.fromUnit ? &*attempt.fromUnit : nullptr);
    if (!attempt.note.isEmpty()) result.rows.insert(result.rows.begin(), {tr("In the study"), attempt.note});
    m_result->setHtml(wording::asHtml(result));
    m_beats->setCurrentRow(-1);
    m_beats->setTable(wording::beatsTable(attempt.replay, m_beatTimes));
    const std::optional<Augmentation>& wave = attempt.replay.augmentation;
    m_wave->setVisible(wave && !wave->beat.empty());
    if (!m_wave->isHidden()) m_wave->setFigure(beatFigure(*wave));
}

} // namespace mesor::ui
