#pragma once

#include "ui/screens/case_editor.h"

namespace mesor::ui {

/// The diary's words, each beside the number that it has on the chart.
class DiaryList : public CaseEditor {
    Q_OBJECT
public:
    DiaryList();

private:
    void refresh() override;

    QWidget* m_content = nullptr;
    QStringList m_shown;
};

} // namespace mesor::ui
