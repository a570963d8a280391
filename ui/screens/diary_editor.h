#pragma once

#include "ui/screens/case_editor.h"

class QBoxLayout;
class QPushButton;

namespace mesor::ui {

class PlainLabel;
class DiaryTimeEdit;

/// Sleep and naps, a line each. It starts from the times in use, so that a night left alone stays as it was.
class DiaryEditor : public CaseEditor {
    Q_OBJECT
public:
    DiaryEditor();
    void finishEditing() override;
    [[nodiscard]] QString refusedInput() const override;
    void discardRefusedInput() override;

private:
    struct Line {
        QWidget* widget;
        DiaryTimeEdit* from;
        DiaryTimeEdit* to;
        QPushButton* remove;
        PlainLabel* assumed;
    };

    void refresh() override;
    void addLine();
    void showLines();
    [[nodiscard]] WallSpan recording() const;
    /// Sends the diary as an edit. A night whose times Mesor assumed stays marked as assumed if it was left alone,
    /// unless it is `confirmed`.
    void store(std::vector<WallSpan> diary, bool confirmed = false);
    [[nodiscard]] bool isAssumed(const WallSpan& span) const;
    [[nodiscard]] std::vector<WallSpan> typed() const;

    std::vector<Line> m_lines;
    std::vector<WallSpan> m_shown;
    QBoxLayout* m_list;
    PlainLabel* m_source;
    PlainLabel* m_problem;
    QPushButton* m_add;
    QPushButton* m_confirm;
    QPushButton* m_noSleep;
    QPushButton* m_reset;
};

} // namespace mesor::ui
