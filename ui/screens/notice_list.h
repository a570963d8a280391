#pragma once

#include "core/clinic/badge.h"
#include "ui/screens/case_editor.h"

namespace mesor::ui {

/// Findings and cautions in full, each with the way to its readings and, where there is one, to its remedy.
class NoticeList : public CaseEditor {
    Q_OBJECT
public:
    /// The pressing ones are the findings, and the cautions that bear on the verdict.
    enum class Which { Pressing, Lesser };
    explicit NoticeList(Which which);

signals:
    void readingsChosen(const std::vector<int>& numbers);
    /// For the remedies that need a dialog or another screen.
    void remedyRequested(mesor::Remedy remedy);

private:
    void refresh() override;
    QLayout* entry(const Notice& notice, const Badge& badge);
    void addRemedies(QLayout* links, const Notice& notice);

    Which m_which;
    QWidget* m_content = nullptr;
    QString m_shown; ///< What the content was made from. It is made anew only when that changes, which keeps the focus.
};

} // namespace mesor::ui
