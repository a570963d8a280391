#include "ui/screens/replay_screen.h"

#include "core/study/screening.h"
#include "core/wording/labels.h"
#include "core/wording/replay_labels.h"
#include "ui/charts/figure_view.h"
#include "ui/charts/replay_figures.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/figure_card.h"
#include "ui/widgets/plain.h"
#include "ui/widgets/table_view.h"
#include "ui/widgets/wrapping_tables.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QComboBox>
#include <QRadioButton>
#include <QTabWidget>

namespace mesor::ui {
namespace {

constexpr std::array detectors{Detector::All, Detector::Screen, Detector::FourPoints, Detector::Comparator};

QString pulseWords(std::optional<double> pulse) {
    return pulse ? ReplayScreen::tr("pulse %1").arg(wording::number(pulse)) : QString();
}

} // namespace

ReplayScreen::ReplayScreen(QAction* back, const BannerActions& actions)
    : m_title(named(new PlainLabel, "replayTitle")), m_subtitle(new PlainLabel({}, Ink::Muted)), m_row(row({})),
      m_choice(new QButtonGroup(this)), m_sideBySide(named(new QCheckBox(tr("Repeats &side by side")), "sideBySide")),
      m_detector(named(new QComboBox, "detector", tr("Recogniser to show"))),
      m_details(named(new QCheckBox(tr("&Details")), "replayDetails")), m_trust(named(new PlainLabel, "replayTrust")),
      m_note(named(new PlainLabel({}, Ink::Muted), "replayNote")),
      m_trustCard(new Card(spaced(4, column({m_trust->in(Type::Headline)->wrapping(), m_note->wrapping(), stretch})),
                           {padding + 4, gap, padding, gap})),
      m_replayed(new FigureCard("replayHeadline")), m_fromUnit(new FigureCard("unitsOwn")),
      m_augmentation(new FigureCard("augmentation")), m_result(named(new WrappingTables, "replayResult")),
      m_beats(named(new TableView, "beats", tr("Sounds and pulses"))),
      m_wave(named(new FigureView, "wave", tr("The averaged beat"))) {
    for (const Detector each : detectors)
        m_detector->addItem(wording::name(each));
    m_detector->setToolTip(tr("Changes this view only. The study always uses all three."));
    m_details->setToolTip(tr("Each recogniser's result, every sound and pulse, the limits and the derivative"));
    m_sideBySide->setChecked(true);
    m_wave->setMinimumSize(200, 150);
    auto* tabs = named(new QTabWidget, "replayTabs", tr("Details of the measurement"));
    tabs->addTab(scrollingText(m_result, tr("Each method's result")), tr("&Result"));
    tabs->addTab(m_beats, tr("Sounds and &pulses"));
    m_detailsCard = new Card(column({{tabs, 1}, m_detector}), {gap - 2, 2, gap - 2, gap - 2});
    m_waveCard = new Card(column({m_wave}), {6, 6, 6, 4});
    m_waveCard->setMaximumHeight(22 * fontMetrics().height());
    m_side = widgetHolding(spaced(gap, column({{m_detailsCard, 5}, {m_waveCard, 4}, Item{0}})));
    m_side->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* traces =
        new Card(spaced(2, column({row({m_sideBySide, stretch, m_details}), {scrolling(widgetHolding(m_row)), 1}})),
                 {gap, gap - 2, gap, 4});
    traces->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    traces->setMinimumHeight(24 * fontMetrics().height());
    for (FigureCard* card : {m_replayed, m_fromUnit, m_augmentation})
        card->setMinimumWidth(11 * fontMetrics().height());
    QBoxLayout* top = spaced(gap, row({{m_trustCard, 7}, {m_replayed, 2}, {m_fromUnit, 2}, {m_augmentation, 2}}));
    QWidget* page = widgetHolding(spaced(gap, column({top, {spaced(gap, row({{traces, 2}, {m_side, 1}})), 1}})));
    layOutScreen(this, column({banner(back, heading(m_title, m_subtitle), actions), {scrolling(page), 1}}));

    connect(m_details, &QCheckBox::toggled, this, [this](bool shown) {
        showSignals();
        showCurrent();
        if (!shown && m_detector->currentIndex() != 0) {
            m_detector->setCurrentIndex(0);
            emit detectorChanged();
        }
    });
    connect(m_sideBySide, &QCheckBox::toggled, this, &ReplayScreen::showSignals);
    connect(m_detector, &QComboBox::activated, this, &ReplayScreen::detectorChanged);
    connect(m_choice, &QButtonGroup::idClicked, this, &ReplayScreen::attemptChosen);
    connect(m_beats, &TableView::currentRowChanged, this, [this] {
        const std::optional<int> chosen = m_beats->currentRow();
        m_columns[m_current].view->select(chosen ? std::optional(m_beatTimes[*chosen]) : std::nullopt);
    });
}

Detector ReplayScreen::detector() const {
    return detectors[m_detector->currentIndex()];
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
        Figure figure = signalsFigure(attempt.measurement, attempt.replay, {several, m_details->isChecked()});
        if (m_simulated) figure.watermark = wording::simulatedNotice();
        m_columns[i].view->setFigure(std::move(figure));
        m_columns[i].view->select(std::nullopt);
    }
    m_choice->button(m_current)->setChecked(true);
}

void ReplayScreen::showVerdict(const ReplayedAttempt& attempt) {
    using namespace wording;
    const Replay& replay = attempt.replay;
    const Trust trust = replayTrust(replay, attempt.fromUnit ? &*attempt.fromUnit : nullptr);
    m_trust->setText(trust.sentence);
    m_trustCard->setTone(trust.tone);
    m_note->announce(attempt.note.trimmed());
    m_note->setInk(attempt.excluded ? Ink::Warning : Ink::Muted);
    const auto chip = [](const QString& text) { return Badge{Tone::Neutral, text.toStdString()}; };
    if (const std::optional<MeasuredReading>& reading = replay.reading)
        m_replayed->showFigure({tr("Replayed"), pair(reading->systolic, reading->diastolic),
                                chip(name(reading->method)), pulseWords(reading->pulse)});
    else
        m_replayed->showFigure({tr("Replayed"), absent(), chip(tr("no reading")),
                                pulseWords(replay.korotkoff ? replay.korotkoff->pulse : std::nullopt)});
    m_fromUnit->setVisible(attempt.fromUnit.has_value());
    if (const std::optional<Reading>& own = attempt.fromUnit)
        m_fromUnit->showFigure(hasPressures(*own)
                                   ? KeyFigure{tr("The unit's own"),
                                               pair(own->values.systolic, own->values.diastolic),
                                               {},
                                               pulseWords(own->values.pulse)}
                                   : KeyFigure{tr("The unit's own"), absent(), chip(tr("failed")), qs(own->error)});
    const bool measured = replay.augmentation && replay.augmentation->index;
    m_augmentation->setVisible(measured);
    if (measured)
        m_augmentation->showFigure({tr("Augmentation index"), number(replay.augmentation->index->indexPercent) + " %",
                                    chip(replay.hold ? name(*replay.hold) : QString()),
                                    tr("brachial, from %n beat(s)", nullptr, replay.augmentation->beats)});
}

void ReplayScreen::showCurrent() {
    const ReplayedAttempt& attempt = m_attempts[m_current];
    showVerdict(attempt);
    m_result->setTables({wording::replayTable(attempt.replay, attempt.fromUnit ? &*attempt.fromUnit : nullptr)});
    m_beats->setCurrentRow(-1);
    m_beats->setTable(wording::beatsTable(attempt.replay, m_beatTimes));
    const std::optional<Augmentation>& wave = attempt.replay.augmentation;
    const bool hasWave = wave && !wave->beat.empty(), details = m_details->isChecked();
    m_waveCard->setVisible(hasWave);
    m_detailsCard->setVisible(details);
    m_side->setVisible(hasWave || details);
    if (hasWave) m_wave->setFigure(beatFigure(*wave, details));
}

} // namespace mesor::ui
