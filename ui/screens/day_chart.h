#pragma once

#include "ui/charts/day_axis.h"
#include "ui/screens/case_editor.h"

class QCheckBox;

namespace mesor::ui {

class FigureView;
class LayerSwitches;
class PlainLabel;

/// The review screen's chart, where sleep times can be dragged and a range of readings selected.
class DayChart : public CaseEditor {
    Q_OBJECT
public:
    DayChart();
    /// One reading is marked by a line, and several by a veil over their range.
    void selectReadings(const std::vector<int>& positions);
    /// Draws a ring around the readings with these numbers, until the case changes.
    void ringReadings(const std::vector<int>& numbers);
    void showAll();
    /// For another study: nothing stays hidden, folded or selected.
    void startAfresh();

signals:
    void readingClicked(int position);
    void rangeChosen(const std::vector<int>& positions);
    void stepped(int direction, bool extending);
    void activated();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh() override;
    void draw();
    void moveSleepEdge(int handle, double x, bool released);

    FigureView* m_view;
    QCheckBox* m_folded;
    LayerSwitches* m_layers;
    PlainLabel* m_caption;
    DayAxis m_axis;
    std::vector<int> m_selected;
    std::vector<int> m_ringed;
    /// The case as it was when the drag began. Spans that merge on the way would otherwise renumber the handles.
    CasePointer m_caseBeforeDrag;
};

} // namespace mesor::ui
