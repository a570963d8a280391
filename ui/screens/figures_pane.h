#pragma once

#include "ui/screens/case_editor.h"

namespace mesor::ui {

class FigureView;
class TableView;
class WrappingTables;

/// Every figure of the study, with the histogram and the scatter plot. It is filled only while it is in view.
class FiguresPane : public CaseEditor {
    Q_OBJECT
public:
    FiguresPane();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh() override;

    TableView* m_means;
    FigureView* m_histogram;
    FigureView* m_scatter;
    WrappingTables* m_tables;
};

} // namespace mesor::ui
