#pragma once

#include "core/clinic/signature.h"
#include "ui/screens/case_editor.h"

class QBoxLayout;
class QTabWidget;
class QTextBrowser;

namespace mesor::ui {

class ConclusionPane;
class DayChart;
class PlainLabel;
class ReadingsPane;
class SummaryPane;

/// The cardiologist's screen.
class ReviewScreen : public CaseEditor {
    Q_OBJECT
public:
    /// The actions become buttons in the banner: `back` on its left, the others on its right.
    ReviewScreen(QAction* back, const QList<QAction*>& actions);
    /// For a study that has just been opened: no selection, no zoom, and the chart in focus.
    void startAfresh();
    void showSigningState(const SigningState& signing);
    /// Shows a notice until the next study is opened, or showSigningState() replaces it.
    void announce(const QString& notice);
    void appendToConclusion(const QString& phrase);
    void selectReading(int position);
    /// Excludes the selected reading, or includes it again.
    void toggleExclusion();

signals:
    void phrasesRequested();
    void verdictRequested();
    void remedyRequested(mesor::Remedy remedy);
    void readingActivated(int position);

private:
    void refresh() override;
    void showDetails();
    void showReadings(const std::vector<int>& numbers);

    PlainLabel* m_patient;
    PlainLabel* m_facts;
    SigningState m_signing;
    PlainLabel* m_notice;
    ConclusionPane* m_conclusion;
    DayChart* m_chart;
    SummaryPane* m_summary;
    ReadingsPane* m_readings;
    QTabWidget* m_tabs;
    QTextBrowser* m_details;
};

} // namespace mesor::ui
