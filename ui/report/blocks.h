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
    QString text; ///< What it writes, so that the letters can be checked against the fonts.
};

struct Block {
    std::vector<Strip> strips;
    std::vector<Strip> repeatedHead; ///< Repeated at the top of each page that the block runs on to.

    [[nodiscard]] double height() const;
    [[nodiscard]] QString text() const;
    Block& operator<<(const Block& next);
};

struct TextStyle {
    int pixels = 11;
    bool bold = false;
    Ink ink = Ink::Text;
    Qt::Alignment alignment = Qt::AlignLeft;

    [[nodiscard]] double lineHeight() const { return pixels * 1.38; }
};

/// The font in which to set that text.
QFont printFont(const TextStyle& style, const QString& text = {});

Block space(double height);
Block rule(double width, Ink ink = Ink::Muted);
Block heading(const QString& text, double width);
/// A small title in capitals, over a part of a page.
Block caption(const QString& text, double width);
/// Plain text, wrapped. Nothing in it is read as markup.
Block paragraph(const QString& text, double width, TextStyle style = {});
/// The text up to a number of lines; where it is cut, an ellipsis says so.
QString shortened(const QString& text, double width, int lines, TextStyle style = {});
Block table(const wording::TextTable& content, double width, int pixels = 11);
Block figureBlock(const Figure& figure, double width, double height);
/// Two blocks in one strip, the second moved to the right.
Block sideBySide(const Block& left, const Block& right, double rightOffset);

/// Blocks of the given widths in one strip, with a gutter between them.
Block columnsOf(const std::vector<std::pair<Block, double>>& blocks);
inline constexpr double gutter = 10;
Block chipBlock(const Badge& badge, double mostWidth);
/// A paragraph that a chip leads. The chip is part of the first line, and the other lines start under it.
Block chipLine(const Badge& badge, const QString& text, double width, TextStyle style = {});
/// The content, which is `cardInset` narrower on each side, on a card of at least this height.
Block cardBlock(const Block& content, double width, Tone tone, double leastHeight = 0);
inline constexpr double cardInset = 12;

void drawStrips(FigurePainter& painter, const std::vector<Strip>& strips);

} // namespace mesor::ui
