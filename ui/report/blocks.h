#pragma once

// Text, tables and figures are cut into horizontal strips, so that a page can break between any two of them. Lengths
// are in 1/96 inch.

#include "core/wording/text_table.h"
#include "ui/charts/figure_plot.h"

namespace mesor::ui {

struct Strip {
    double height = 0;
    /// Draws with the strip's top left corner at the origin. Empty for blank space.
    std::function<void(FigurePainter&)> draw;
    bool keepWithNext = false;
};

struct Block {
    std::vector<Strip> strips;
    std::vector<Strip> repeatedHead; ///< Repeated at the top of each page that the block runs on to.

    [[nodiscard]] double height() const;
    Block& operator<<(const Block& next);
};

struct TextStyle {
    int pixels = 11;
    bool bold = false;
    Ink ink = Ink::Text;
    Qt::Alignment alignment = Qt::AlignLeft;

    [[nodiscard]] double lineHeight() const { return pixels * 1.38; }
};

Block space(double height);
Block rule(double width, Ink ink = Ink::Muted);
Block heading(const QString& text, double width);
/// Plain text, wrapped. Nothing in it is read as markup.
Block paragraph(const QString& text, double width, TextStyle style = {});
/// The text up to a number of lines; where it is cut, an ellipsis says so.
QString shortened(const QString& text, double width, int lines, TextStyle style = {});
Block table(const wording::TextTable& content, double width, int pixels = 11);
Block figureBlock(const Figure& figure, double width, double height);
/// Two blocks in one strip, the second moved to the right.
Block sideBySide(const Block& left, const Block& right, double rightOffset);

void drawStrips(FigurePainter& painter, const std::vector<Strip>& strips);

} // namespace mesor::ui
