#pragma once

#include "ui/screens/case_editor.h"

class QAbstractButton;
class QCheckBox;

namespace mesor::ui {

class PlainLabel;
class TextArea;

/// The doctor's own comment and verdict.
class CommentPane : public CaseEditor {
    Q_OBJECT
public:
    CommentPane();
    void finishEditing() override;
    void appendToComment(const QString& phrase);

signals:
    void phrasesRequested();
    void verdictRequested();

private:
    void refresh() override;

    TextArea* m_comment;
    QCheckBox* m_hide;
    PlainLabel* m_outdated;
    QAbstractButton* m_confirm;
    QAbstractButton* m_phrases;
    QAbstractButton* m_verdict;
};

} // namespace mesor::ui
