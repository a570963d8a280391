#pragma once

#include "ui/screens/case_editor.h"

class QComboBox;
class QLineEdit;
class QPushButton;

namespace mesor::ui {

class DiaryTimeEdit;
class PlainLabel;
class TableView;

/// The patient's diary: symptoms, doses, meals and notes, each at a time. What came with the readings is shown too.
class CommentsEditor : public CaseEditor {
    Q_OBJECT
public:
    CommentsEditor();

    void finishEditing() override;
    [[nodiscard]] QString refusedInput() const override;
    void discardRefusedInput() override;

private:
    void refresh() override;
    void submit();
    void beginChange(int row);
    void removeCurrent();
    void showHint();
    [[nodiscard]] WallSpan recording() const;
    [[nodiscard]] WallTime likelyMoment(Seconds timeOfDay) const;

    TableView* m_table;
    DiaryTimeEdit* m_time;
    QComboBox* m_kind;
    QLineEdit* m_text;
    QPushButton* m_submit;
    QPushButton* m_change;
    QPushButton* m_remove;
    PlainLabel* m_problem;

    std::optional<Comment> m_changing;
    std::optional<WallTime> m_studyStart;
    std::optional<WallTime> m_lastEntered;
};

} // namespace mesor::ui
