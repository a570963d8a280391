#pragma once

#include "ui/screens/case_editor.h"

class QCheckBox;
class QLineEdit;
class QPushButton;

namespace mesor::ui {

class PlainLabel;
class TableView;
class WallTimeEdit;

/// Timed comments: what the patient did or felt, and when.
class CommentsEditor : public CaseEditor {
    Q_OBJECT
public:
    CommentsEditor();
    void finishEditing() override;

private:
    void refresh() override;
    void submit();
    void beginChange(int row);
    void removeCurrent();

    TableView* m_table;
    QCheckBox* m_timed;
    WallTimeEdit* m_time;
    QLineEdit* m_text;
    QPushButton* m_submit;
    QPushButton* m_change;
    QPushButton* m_remove;
    PlainLabel* m_problem;
    std::optional<Comment> m_changing;
    std::optional<WallTime> m_studyStart;
};

} // namespace mesor::ui
