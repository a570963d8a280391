#pragma once

#include "ui/screens/case_editor.h"

class QPushButton;

namespace mesor::ui {

class PlainLabel;
class TableView;
class TextArea;

/// What the doctor reads first: the verdict, adequacy, the conclusion to edit, and the means behind them.
class ConclusionPane : public CaseEditor {
    Q_OBJECT
public:
    ConclusionPane();
    void finishEditing() override;
    void append(const QString& phrase);

signals:
    void phrasesRequested();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh() override;
    void showMeans();

    PlainLabel* m_outcome;
    PlainLabel* m_adequacy;
    PlainLabel* m_outdated;
    TextArea* m_text;
    QPushButton* m_phrases;
    QPushButton* m_keep;
    QPushButton* m_redraft;
    TableView* m_means;
    PlainLabel* m_indices;
};

} // namespace mesor::ui
