#pragma once

#include "ui/screens/case_editor.h"

namespace mesor::ui {

class Card;
class PlainLabel;
class TableView;

/// What the doctor reads first: the headline, Mesor's few lines, and the means behind them.
class ConclusionPane : public CaseEditor {
    Q_OBJECT
public:
    ConclusionPane();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh() override;
    void fitToWidth();

    PlainLabel* m_headline;
    PlainLabel* m_verdict;
    PlainLabel* m_findings;
    PlainLabel* m_cautions;
    QWidget* m_text;
    Card* m_card;
    TableView* m_means;
    PlainLabel* m_adequacy;
};

} // namespace mesor::ui
