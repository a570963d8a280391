#pragma once

#include "ui/screens/case_editor.h"

#include <array>

class QBoxLayout;

namespace mesor::ui {

class FigureCard;
class HeadlineCard;

/// What the doctor reads first: the headline, and four large figures with the last visit's under them.
class GlancePane : public CaseEditor {
    Q_OBJECT
public:
    GlancePane();
    /// Null if there was none. It shows with the next case.
    void setLastVisit(CasePointer lastVisit) { m_lastVisit = std::move(lastVisit); }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh() override;

    CasePointer m_lastVisit;
    HeadlineCard* m_headline;
    std::array<FigureCard*, 4> m_figures{};
    QBoxLayout* m_parts;
};

} // namespace mesor::ui
