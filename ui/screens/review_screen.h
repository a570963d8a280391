#pragma once

#include "ui/screens/case_editor.h"

class QBoxLayout;
class QTabWidget;
class QTextBrowser;

namespace mesor::ui {

class DayChart;
class PlainLabel;
class ReadingsPane;

/// The cardiologist's screen.
class ReviewScreen : public CaseEditor {
    Q_OBJECT
public:
    /// The actions become buttons in the banner: `back` on its left, the others on its right.
    ReviewScreen(QAction* back, const QList<QAction*>& actions);
    /// For a study that has just been opened: no selection, no zoom, and the chart in focus.
    void startAfresh();
    void selectReading(int position);
    /// Of the selected reading.
    void toggleExclusion();

signals:
    void readingActivated(int position);

private:
    void refresh() override;
    void showDetails();

    PlainLabel* m_patient;
    PlainLabel* m_facts;
    DayChart* m_chart;
    ReadingsPane* m_readings;
    QTabWidget* m_tabs;
    QTextBrowser* m_details;
};

} // namespace mesor::ui
