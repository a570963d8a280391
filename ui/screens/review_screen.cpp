#include "ui/screens/review_screen.h"

#include "core/wording/clinic_labels.h"
#include "core/wording/labels.h"
#include "ui/screens/day_chart.h"
#include "ui/screens/figures_pane.h"
#include "ui/screens/glance_pane.h"
#include "ui/screens/readings_pane.h"
#include "ui/screens/summary_pane.h"
#include "ui/widgets/card.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QShortcut>
#include <QSplitter>
#include <QTabWidget>

namespace mesor::ui {

ReviewScreen::ReviewScreen(QAction* back, const BannerActions& actions)
    : m_patient(named(new PlainLabel, "patientTitle")),
      m_identity(named(new PlainLabel({}, Ink::Muted), "patientFacts")), m_state(named(new Chip, "signingState")),
      m_facts(named(new PlainLabel({}, Ink::Muted), "studyFacts")),
      m_notice(named(new PlainLabel({}, Ink::Warning), "reviewNotice")), m_glance(adopt(new GlancePane)),
      m_chart(adopt(new DayChart)), m_summary(adopt(new SummaryPane)), m_readings(adopt(new ReadingsPane)),
      m_figures(adopt(new FiguresPane)), m_tabs(named(new QTabWidget, "reviewTabs", tr("Readings and figures"))),
      m_splitter(new QSplitter) {
    m_tabs->addTab(m_summary, tr("&Summary"));
    m_tabs->addTab(m_readings, tr("&Readings"));
    m_tabs->addTab(m_figures, tr("&All figures"));
    m_tabs->setUsesScrollButtons(false);
    m_splitter->addWidget(new Card(column({m_chart}), {gap - 2, gap - 2, gap - 2, 4}));
    m_splitter->addWidget(new Card(column({m_tabs}), {gap - 2, 2, gap - 2, 6}));
    m_splitter->setChildrenCollapsible(false);
    m_splitter->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_splitter->setMinimumHeight(26 * fontMetrics().height());
    shareTheWidth();

    QBoxLayout* who = row({m_patient->in(Type::Title)->eliding(), m_state, {m_identity->eliding(), 1}});
    m_identity->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    // A long name gives way to the code and birth date, which tell namesakes apart.
    m_patient->setMaximumWidth(22 * fontMetrics().height());
    QScrollArea* page = scrolling(widgetHolding(spaced(gap, column({m_glance, {m_splitter, 1}}))));
    layOutScreen(
        this,
        column({banner(back, spaced(0, column({who, m_facts->eliding()})), actions), m_notice->wrapping(), {page, 1}}));
    setFocusProxy(m_chart);
    connectParts();
}

void ReviewScreen::connectParts() {
    const auto activate = [this] {
        if (const auto position = m_readings->currentReading()) emit readingActivated(*position);
    };
    connect(m_chart, &DayChart::readingClicked, this, [this](int position) {
        selectReading(position);
        if (subject().study.readings[position].replayed) emit readingActivated(position);
    });
    connect(m_chart, &DayChart::rangeChosen, this, [this](const std::vector<int>& positions) {
        if (!positions.empty()) m_tabs->setCurrentWidget(m_readings);
        m_readings->selectReadings(positions);
        m_chart->selectReadings(positions);
    });
    connect(m_chart, &DayChart::stepped, this, [this](int direction, bool extending) {
        m_tabs->setCurrentWidget(m_readings);
        m_readings->step(direction, extending);
    });
    connect(m_chart, &DayChart::activated, this, activate);
    connect(m_readings, &ReadingsPane::readingActivated, this, activate);
    connect(m_readings, &ReadingsPane::currentReadingChanged, this,
            [this] { m_chart->selectReadings(m_readings->selectedReadings()); });
    connect(m_summary, &SummaryPane::phrasesRequested, this, &ReviewScreen::phrasesRequested);
    connect(m_summary, &SummaryPane::verdictRequested, this, &ReviewScreen::verdictRequested);
    connect(m_summary, &SummaryPane::remedyRequested, this, &ReviewScreen::remedyRequested);
    connect(m_summary, &SummaryPane::readingsChosen, this, &ReviewScreen::showReadings);
    connect(m_tabs, &QTabWidget::currentChanged, this, [this] {
        const bool wide = m_tabs->currentWidget() == m_figures;
        if (std::exchange(m_sideIsWide, wide) != wide) shareTheWidth();
    });
    for (QWidget* part : std::initializer_list<QWidget*>{m_chart, m_readings})
        connect(new QShortcut(QKeySequence(Qt::Key_Delete), part, nullptr, nullptr, Qt::WidgetWithChildrenShortcut),
                &QShortcut::activated, m_readings, &ReadingsPane::toggleExclusion);
}

// The tables under All figures need more of the width than the other tabs, and on a narrow screen all of it.
void ReviewScreen::shareTheWidth() {
    m_splitter->widget(0)->setHidden(m_sideIsWide && isNarrow(*this));
    const int side = m_sideIsWide ? 5600 : 2900;
    m_splitter->setSizes({10000 - side, side});
}

void ReviewScreen::startAfresh() {
    m_readings->setCurrentReading(std::nullopt);
    m_chart->startAfresh();
    m_tabs->setCurrentWidget(m_summary);
    for (QScrollArea* area : findChildren<QScrollArea*>())
        area->ensureVisible(0, 0);
    setFocus();
}

void ReviewScreen::showSigningState(const SigningState& signing) {
    m_signing = signing;
    m_notice->announce(wording::signedReportNotice(signing));
    if (hasCase()) refresh();
}

void ReviewScreen::setLastVisit(CasePointer lastVisit) {
    m_glance->setLastVisit(std::move(lastVisit));
}

void ReviewScreen::announce(const QString& notice) {
    m_notice->announce(notice);
}

void ReviewScreen::appendToConclusion(const QString& phrase) {
    m_tabs->setCurrentWidget(m_summary);
    m_summary->appendToComment(phrase);
}

void ReviewScreen::showReadings(const std::vector<int>& numbers) {
    // Readings that do not count have no ring on the chart, so they are shown in the table.
    if (!std::ranges::all_of(numbers, [this](int number) { return subject().analysis.readings[number - 1].valid(); }))
        m_tabs->setCurrentWidget(m_readings);
    m_readings->setCurrentReading(numbers.front() - 1);
    m_chart->ringReadings(numbers);
    m_readings->emphasize(numbers);
}

void ReviewScreen::selectReading(int position) {
    m_tabs->setCurrentWidget(m_readings);
    m_readings->setCurrentReading(position);
}

void ReviewScreen::toggleExclusion() {
    m_readings->toggleExclusion();
}

void ReviewScreen::refresh() {
    const Case& shown = subject();
    m_patient->setText(wording::nameOrCode(shown.patient));
    m_identity->setText(wording::briefIdentity(shown.patient, wording::ageWhenJudged(shown)));
    m_state->setBadge(
        {Tone::Neutral, (m_signing.isSigned ? tr("Signed") : wording::describe(m_signing)).toStdString()});
    QStringList facts{shown.study.simulated ? wording::simulatedNotice() : QString(),
                      wording::studyPeriod(shown.analysis), wording::briefAdequacy(shown.analysis),
                      m_signing.isSigned ? wording::describe(m_signing) : QString()};
    facts.removeAll(QString());
    m_facts->setText(facts.join(" · "));
}

} // namespace mesor::ui
