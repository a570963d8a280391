#include "ui/screens/review_screen.h"

#include "core/wording/clinic_labels.h"
#include "core/wording/labels.h"
#include "core/wording/methods.h"
#include "core/wording/tables.h"
#include "ui/screens/banner.h"
#include "ui/screens/conclusion_pane.h"
#include "ui/screens/day_chart.h"
#include "ui/screens/notice_list.h"
#include "ui/screens/readings_pane.h"
#include "ui/screens/summary_pane.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain.h"

#include <QScrollBar>
#include <QShortcut>
#include <QSplitter>
#include <QTabWidget>
#include <QTextBrowser>

namespace mesor::ui {

ReviewScreen::ReviewScreen(QAction* back, const QList<QAction*>& actions)
    : m_patient(named(new PlainLabel, "patientTitle")), m_facts(named(new PlainLabel({}, Ink::Muted), "studyFacts")),
      m_notice(new PlainLabel({}, Ink::Warning)), m_conclusion(adopt(new ConclusionPane)), m_chart(adopt(new DayChart)),
      m_summary(adopt(new SummaryPane)), m_readings(adopt(new ReadingsPane)),
      m_tabs(named(new QTabWidget, "reviewTabs", tr("Readings and figures"))),
      m_details(named(new QTextBrowser, "details", tr("All figures"))) {
    m_tabs->addTab(m_summary, tr("&Summary"));
    m_tabs->addTab(m_readings, tr("&Readings"));
    m_tabs->addTab(m_details, tr("&All figures and comments"));
    auto* splitter = new QSplitter;
    splitter->addWidget(m_chart);
    splitter->addWidget(m_tabs);
    splitter->setCollapsible(0, false);
    splitter->setSizes({6400, 3600});
    setLayout(column({banner(back, m_patient, m_facts, actions), m_notice->wrapping(), m_conclusion, {splitter, 1}}));

    const auto activate = [this] {
        if (const auto position = m_readings->currentReading()) emit readingActivated(*position);
    };
    connect(m_chart, &DayChart::readingClicked, this, [this](int position) {
        selectReading(position);
        if (subject().study.readings[position].replayed) emit readingActivated(position);
    });
    setFocusProxy(m_chart);
    connect(m_chart, &DayChart::stepped, this, [this](int direction) {
        m_tabs->setCurrentWidget(m_readings);
        m_readings->step(direction);
    });
    connect(m_chart, &DayChart::activated, this, activate);
    connect(m_readings, &ReadingsPane::readingActivated, this, activate);
    connect(m_readings, &ReadingsPane::currentReadingChanged, this,
            [this] { m_chart->selectReading(m_readings->currentReading()); });
    connect(m_summary, &SummaryPane::phrasesRequested, this, &ReviewScreen::phrasesRequested);
    connect(m_summary, &SummaryPane::verdictRequested, this, &ReviewScreen::verdictRequested);
    connect(&m_summary->notices(), &NoticeList::remedyRequested, this, &ReviewScreen::remedyRequested);
    connect(&m_summary->notices(), &NoticeList::readingsChosen, this, &ReviewScreen::showReadings);
    connect(m_tabs, &QTabWidget::currentChanged, this, &ReviewScreen::showDetails);
    for (QWidget* part : std::initializer_list<QWidget*>{m_chart, m_readings})
        connect(new QShortcut(QKeySequence(Qt::Key_Delete), part, nullptr, nullptr, Qt::WidgetWithChildrenShortcut),
                &QShortcut::activated, m_readings, &ReadingsPane::toggleExclusion);
}

void ReviewScreen::startAfresh() {
    m_readings->setCurrentReading(std::nullopt);
    m_chart->selectReading(std::nullopt);
    m_chart->showAll();
    m_tabs->setCurrentWidget(m_summary);
    setFocus();
}

void ReviewScreen::showSigningState(const SigningState& signing) {
    m_signing = signing;
    m_notice->announce(wording::signedReportNotice(signing));
    if (hasCase()) refresh();
}

void ReviewScreen::announce(const QString& notice) {
    m_notice->announce(notice);
}

void ReviewScreen::appendToConclusion(const QString& phrase) {
    m_tabs->setCurrentWidget(m_summary);
    m_summary->appendToComment(phrase);
}

void ReviewScreen::showReadings(const std::vector<int>& numbers) {
    selectReading(numbers.front() - 1);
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
    m_patient->setText(wording::patientTitle(subject().patient));
    QStringList facts{subject().study.simulated ? wording::simulatedNotice() : QString(), wording::describe(m_signing),
                      wording::patientFacts(subject()), wording::studyPeriod(subject().analysis)};
    facts.removeAll(QString());
    m_facts->setText(facts.join(" · "));
    m_facts->setToolTip(plainTip(facts.join('\n')));
    showDetails();
}

void ReviewScreen::showDetails() {
    if (!hasCase() || m_tabs->currentWidget() != m_details) return;
    const Analysis& analysis = subject().analysis;
    QString html;
    for (const wording::TextTable& table :
         {wording::indicesTable(analysis), wording::nightsTable(analysis), wording::contextTable(subject()),
          wording::commentsTable(subject()), wording::excessTable(analysis), wording::statisticsTable(analysis),
          wording::regressionTable(analysis), wording::harmonicsTable(analysis), wording::hourlyTable(analysis),
          wording::methodsTable(subject())})
        if (!table.rows.empty()) html += wording::asHtml(table);
    const int scrolled = m_details->verticalScrollBar()->value();
    m_details->setHtml(html);
    m_details->verticalScrollBar()->setValue(scrolled);
}

} // namespace mesor::ui
