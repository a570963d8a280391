#pragma once

#include "ui/screens/case_editor.h"

namespace mesor::ui {

class CommentPane;
class PlainLabel;

/// The findings and cautions, why the study was made, the medication and the diary, over the doctor's own comment.
class SummaryPane : public CaseEditor {
    Q_OBJECT
public:
    SummaryPane();
    void appendToComment(const QString& phrase);

signals:
    void phrasesRequested();
    void verdictRequested();
    void readingsChosen(const std::vector<int>& numbers);
    void remedyRequested(mesor::Remedy remedy);

private:
    void refresh() override;

    PlainLabel* m_why;
    PlainLabel* m_medication;
    PlainLabel* m_sleep;
    PlainLabel* m_sentences;
    PlainLabel* m_adequacy;
    CommentPane* m_comment;
};

} // namespace mesor::ui
