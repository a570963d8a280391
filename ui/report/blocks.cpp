#include "ui/report/blocks.h"

#include "core/wording/at_a_glance.h"
#include "ui/widgets/card.h"

#include <QPainter>
#include <QTextLayout>

#include <numeric>

namespace mesor::ui {
namespace {

constexpr double cellGap = 14;
constexpr double rowPadding = 1.5;
constexpr TextStyle chipStyle{10, true};

QStringList wrap(QString text, double width, const TextStyle& style) {
    text = text.normalized(QString::NormalizationForm_C);
    text.replace("\r\n", "\n").replace('\r', '\n').replace('\t', ' ');
    const QFont font = printFont(style, text);
    if (!text.contains('\n') && QFontMetricsF(font).horizontalAdvance(text) <= width) return {text};
    QTextLayout layout(text.replace('\n', QChar::LineSeparator), font);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    layout.setTextOption(option);
    layout.setCacheEnabled(true);
    QStringList lines;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        lines << text.mid(line.textStart(), line.textLength()).remove(QChar::LineSeparator);
    }
    layout.endLayout();
    return lines;
}

void drawLine(QPainter& painter, const QString& text, double left, double width, const TextStyle& style) {
    if (text.isEmpty()) return;
    const QFont font = printFont(style, text);
    painter.setFont(font);
    painter.setPen(colorOf(style.ink, false));
    if (style.alignment == Qt::AlignRight) left += width - QFontMetricsF(font).horizontalAdvance(text.trimmed());
    painter.drawText(QPointF(left, style.pixels * 1.05), text);
}

// Columns of figures get what they need. Prose that does not fit gives way, the widest column first.
std::vector<double> columnWidths(const wording::TextTable& content, double width, int pixels) {
    std::vector<double> widths;
    const auto measure = [&](const QStringList& row, bool bold) {
        const QFontMetricsF metrics(printFont({pixels, bold}));
        widths.resize(std::max<std::size_t>(widths.size(), row.size()));
        for (int column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], metrics.horizontalAdvance(row[column].left(300)) + cellGap + 1);
    };
    measure(content.header, true);
    for (const QStringList& row : content.rows)
        measure(row, false);
    const auto spare = [&] { return width + cellGap - std::accumulate(widths.begin(), widths.end(), 0.0); };
    while (spare() < -0.01) {
        double& widest = *std::max_element(widths.begin(), widths.end());
        widest -= std::min(-spare(), 0.1 * widest);
    }
    const double extra = spare();
    if (content.header.isEmpty() || content.textColumns.contains(static_cast<int>(widths.size()) - 1)) {
        const double each = content.header.isEmpty() ? 0 : std::min(extra / static_cast<double>(widths.size()), 10.0);
        for (double& column : widths)
            column += each;
        widths.back() += spare();
    } else {
        for (double& column : widths)
            column += extra / static_cast<double>(widths.size());
    }
    return widths;
}

Block tableRow(const wording::TextTable& content, const QStringList& cells, const std::vector<double>& widths,
               TextStyle style) {
    std::vector<QStringList> lines;
    qsizetype height = 1;
    for (int column = 0; column < cells.size(); ++column)
        height = std::max(height, lines.emplace_back(wrap(cells[column], widths[column] - cellGap, style)).size());
    Block block = space(rowPadding);
    block.strips.front().keepWithNext = true;
    for (qsizetype line = 0; line < height; ++line) {
        QStringList parts;
        for (const QStringList& cell : lines)
            parts << cell.value(line);
        const auto draw = [parts, widths, style, prose = content.textColumns,
                           keyed = content.header.isEmpty()](FigurePainter& out) {
            double left = 0;
            for (int column = 0; column < parts.size(); ++column) {
                TextStyle cell = style;
                cell.alignment = prose.contains(column) ? Qt::AlignLeft : Qt::AlignRight;
                if (keyed && column == 0) cell.ink = Ink::Muted;
                drawLine(out.painter(), parts[column], left, widths[column] - cellGap, cell);
                left += widths[column];
            }
        };
        block.strips.push_back({style.lineHeight(), draw, height <= 3 || line + 1 == height, parts.join(' ')});
    }
    return block;
}

} // namespace

QFont printFont(const TextStyle& style, const QString& text) {
    QFont font = chartFont(style.pixels);
    font.setWeight(!style.bold ? QFont::Normal : style.pixels >= 15 ? QFont::Bold : QFont::DemiBold);
    // Without hinting, text has the same width on any printer as it had when it was measured.
    font.setHintingPreference(QFont::PreferNoHinting);
    // When it is shaped, the typeface puts other forms of colons, dashes and brackets beside digits, which a PDF's
    // reader cannot search or copy. So only text that needs shaping gets it.
    const auto needsShaping = [](QChar letter) {
        return letter.isSurrogate() || letter.isMark() || letter.script() > QChar::Script_Cyrillic;
    };
    if (std::none_of(text.begin(), text.end(), needsShaping)) font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

QString Block::text() const {
    QString all;
    for (const Strip& strip : strips)
        all += strip.text;
    return all;
}

double Block::height() const {
    return std::accumulate(strips.begin(), strips.end(), 0.0,
                           [](double sum, const Strip& strip) { return sum + strip.height; });
}

Block& Block::operator<<(const Block& next) {
    strips.insert(strips.end(), next.strips.begin(), next.strips.end());
    return *this;
}

Block space(double height) {
    return {{{height}}};
}

Block rule(double width, Ink ink) {
    return {
        {{1, [=](FigurePainter& out) { out.painter().fillRect(QRectF(0, 0.4, width, 0.6), colorOf(ink, false)); }}}};
}

Block heading(const QString& text, double width) {
    Block block = space(14) << paragraph(text, width, {13, true}) << space(3);
    for (Strip& strip : block.strips)
        strip.keepWithNext = true;
    return block;
}

Block caption(const QString& text, double width) {
    return paragraph(text.toUpper(), width, {9, true, Ink::Muted}) << space(2);
}

Block paragraph(const QString& text, double width, TextStyle style) {
    Block block;
    if (text.isEmpty()) return block;
    for (const QString& line : wrap(text, width, style))
        block.strips.push_back({style.lineHeight(),
                                [=](FigurePainter& out) { drawLine(out.painter(), line, 0, width, style); }, false,
                                line});
    return block;
}

QString shortened(const QString& text, double width, int lines, TextStyle style) {
    QStringList wrapped = wrap(text, width, style);
    if (wrapped.size() <= lines) return text;
    wrapped.resize(std::max(1, lines));
    wrapped.last() =
        QFontMetricsF(printFont(style, text)).elidedText(wrapped.last().trimmed() + " …", Qt::ElideRight, width);
    return wrapped.join('\n');
}

Block table(const wording::TextTable& content, double width, int pixels) {
    Block block;
    if (content.rows.empty()) return block;
    const std::vector<double> widths = columnWidths(content, width, pixels);
    if (!content.title.isEmpty()) block << heading(content.title, width);
    if (!content.header.isEmpty()) {
        Block head = tableRow(content, content.header, widths, {pixels, true, Ink::Muted}) << rule(width);
        for (Strip& strip : head.strips)
            strip.keepWithNext = true;
        block << head;
        block.repeatedHead = head.strips;
    }
    for (const QStringList& row : content.rows)
        block << tableRow(content, row, widths, {pixels})
              << (content.header.isEmpty() ? space(0) : rule(width, Ink::Grid));
    return block;
}

Block figureBlock(const Figure& figure, double width, double height) {
    QString words;
    for (const Note& note : figure.notes)
        words += note.text;
    return {{{height,
              [=](FigurePainter& out) { out.draw(figure, QSizeF(width, height).toSize(), printFont({10}, words)); }}}};
}

Block sideBySide(const Block& left, const Block& right, double rightOffset) {
    const auto draw = [=](FigurePainter& out) {
        drawStrips(out, left.strips);
        out.painter().translate(rightOffset, 0);
        drawStrips(out, right.strips);
    };
    return {{{std::max(left.height(), right.height()), draw, false, left.text() + right.text()}}};
}

Block columnsOf(const std::vector<std::pair<Block, double>>& blocks) {
    Block all;
    double left = 0;
    for (const auto& [block, width] : blocks)
        all = sideBySide(all, block, std::exchange(left, left + width + gutter));
    return all;
}

Block chipBlock(const Badge& badge, double mostWidth) {
    const QSizeF size = chipSize(badge, printFont(chipStyle)).boundedTo({mostWidth, chipStyle.lineHeight() + 2});
    const auto draw = [=](FigurePainter& out) {
        out.painter().setFont(printFont(chipStyle));
        paintChip(out.painter(), QRectF({}, size), badge, false);
    };
    return {{{size.height() + 1, draw, false, wording::withSign(badge)}}};
}

Block chipLine(const Badge& badge, const QString& text, double width, TextStyle style) {
    const double indent = std::min(chipSize(badge, printFont(chipStyle)).width(), width / 2) + 5;
    const QString whole = text.simplified().normalized(QString::NormalizationForm_C);
    const QString first = wrap(whole, width - indent, style).value(0);
    return sideBySide(chipBlock(badge, width / 2), paragraph(first.trimmed(), width - indent, style), indent)
           << paragraph(whole.mid(first.size()), width, style);
}

Block cardBlock(const Block& content, double width, Tone tone, double leastHeight) {
    constexpr double above = 8, below = 6;
    const double height = std::max(leastHeight, content.height() + above + below);
    const auto draw = [=](FigurePainter& out) {
        paintCard(out.painter(), {0, 0, width, height}, tone, false);
        out.painter().translate(cardInset, above);
        drawStrips(out, content.strips);
    };
    return {{{height, draw, false, content.text()}}};
}

void drawStrips(FigurePainter& painter, const std::vector<Strip>& strips) {
    double top = 0;
    for (const Strip& strip : strips) {
        if (strip.draw) {
            const QTransform before = painter.painter().transform();
            painter.painter().translate(0, top);
            strip.draw(painter);
            painter.painter().setTransform(before);
        }
        top += strip.height;
    }
}

} // namespace mesor::ui
