#pragma once

#include "ui/screens/case_editor.h"
#include "ui/widgets/theme.h"

class QBoxLayout;

namespace mesor::ui {

/// Every finding and caution in full, each with the way to its readings and, where there is one, to its remedy.
class NoticeList : public CaseEditor {
    Q_OBJECT
public:
    NoticeList();

signals:
    void readingsChosen(const std::vector<int>& numbers);
    /// For the remedies that need a dialog or another screen.
    void remedyRequested(mesor::Remedy remedy);

private:
    void refresh() override;
    QLayout* entry(const Notice& notice, Ink ink);
    void addRemedies(QBoxLayout* links, const Notice& notice);

    QWidget* m_content = nullptr;
    QString m_shown; ///< What the content was made from. It is made anew only when that changes, which keeps the focus.
};

} // namespace mesor::ui
