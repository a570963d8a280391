#pragma once

#include "core/clinic/signature.h"
#include "ui/screens/case_editor.h"
#include "ui/widgets/banner.h"

class QSplitter;
class QTabWidget;

namespace mesor::ui {

class Chip;
class DayChart;
class FiguresPane;
class GlancePane;
class ReadingsPane;
class SummaryPane;

/// The cardiologist's screen.
class ReviewScreen : public CaseEditor {
    Q_OBJECT
public:
    ReviewScreen(QAction* back, const BannerActions& actions);
    /// For a study that has just been opened: no selection, no zoom, and the chart in focus.
    void startAfresh();
    void showSigningState(const SigningState& signing);
    /// Null if there was none. It shows with the next case.
    void setLastVisit(CasePointer lastVisit);
    /// Shows a notice until the next study is opened, or showSigningState() replaces it.
    void announce(const QString& notice);
    void appendToConclusion(const QString& phrase);
    void selectReading(int position);
    /// Excludes the selected readings, or includes them again.
    void toggleExclusion();

signals:
    void phrasesRequested();
    void verdictRequested();
    void remedyRequested(mesor::Remedy remedy);
    void readingActivated(int position);

private:
    void refresh() override;
    void connectParts();
    void shareTheWidth();
    void showReadings(const std::vector<int>& numbers);

    PlainLabel* m_patient;
    PlainLabel* m_identity;
    Chip* m_state;
    PlainLabel* m_facts;
    SigningState m_signing;
    PlainLabel* m_notice;
    GlancePane* m_glance;
    DayChart* m_chart;
    SummaryPane* m_summary;
    ReadingsPane* m_readings;
    FiguresPane* m_figures;
    QTabWidget* m_tabs;
    QSplitter* m_splitter;
    bool m_sideIsWide = false;
};

} // namespace mesor::ui
