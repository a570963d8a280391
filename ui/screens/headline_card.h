#pragma once

#include "core/study/case.h"
#include "ui/widgets/card.h"

class QBoxLayout;

namespace mesor::ui {

/// The headline, and under it the urgent findings, the verdict's sentence and what makes it provisional.
class HeadlineCard : public Card {
public:
    HeadlineCard();
    void showCase(const Case& subject);

private:
    struct Line {
        Chip* chip;
        PlainLabel* text;
    };
    PlainLabel* m_headline;
    QBoxLayout* m_list;
    std::vector<Line> m_lines;
};

} // namespace mesor::ui
