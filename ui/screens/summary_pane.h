#pragma once

#include "ui/screens/case_editor.h"

class QAbstractButton;
class QCheckBox;

namespace mesor::ui {

class NoticeList;
class PlainLabel;
class TextArea;

/// The findings and cautions, why the study was made, and the doctor's own comment and verdict.
class SummaryPane : public CaseEditor {
    Q_OBJECT
public:
    SummaryPane();
    [[nodiscard]] NoticeList& notices() const { return *m_notices; }
    void finishEditing() override;
    void appendToComment(const QString& phrase);

signals:
    void phrasesRequested();
    void verdictRequested();

private:
    void refresh() override;

    NoticeList* m_notices;
    PlainLabel* m_whyTitle;
    PlainLabel* m_why;
    TextArea* m_comment;
    QCheckBox* m_hide;
    PlainLabel* m_outdated;
    QAbstractButton* m_confirm;
    QAbstractButton* m_phrases;
    QAbstractButton* m_verdict;
};

} // namespace mesor::ui
