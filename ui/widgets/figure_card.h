#pragma once

#include "core/wording/at_a_glance.h"
#include "ui/widgets/card.h"

namespace mesor::ui {

/// One large figure, with its title, its chip and a small line under it.
class FigureCard : public Card {
public:
    /// The figure's label gets this name, its chip the name with "Chip", and its small line the name with "Note".
    explicit FigureCard(const QString& objectName);
    void showFigure(const wording::KeyFigure& figure);

private:
    PlainLabel* m_title;
    PlainLabel* m_value;
    Chip* m_chip;
    PlainLabel* m_note;
};

} // namespace mesor::ui
