#pragma once

#include "ui/charts/day_axis.h"
#include "ui/screens/case_editor.h"

class QCheckBox;

namespace mesor::ui {

class FigureView;
class PlainLabel;

/// The review screen's chart, where sleep times can be dragged.
class DayChart : public CaseEditor {
    Q_OBJECT
public:
    DayChart();
    void selectReading(std::optional<int> position);
    /// Draws a ring around the readings with these numbers, until the case changes.
    void ringReadings(const std::vector<int>& numbers);
    void showAll();

signals:
    void readingClicked(int position);
    void stepped(int direction);
    void activated();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh() override;
    void draw(const std::vector<int>& ringed);
    void moveSleepEdge(int handle, double x, bool released);

    FigureView* m_view;
    QCheckBox* m_folded;
    QCheckBox* m_trends;
    PlainLabel* m_caption;
    DayAxis m_axis;
    std::optional<int> m_selected;
    /// The case as it was when the drag began. Spans that merge on the way would otherwise renumber the handles.
    CasePointer m_caseBeforeDrag;
};

} // namespace mesor::ui
