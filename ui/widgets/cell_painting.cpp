#include "ui/widgets/cell_painting.h"

#include "ui/widgets/card.h"

#include <QPainter>

#include <cmath>

namespace mesor::ui {

void paintLines(QPainter& painter, const QRect& rect, const CellText& first, const CellText& second) {
    const auto paint = [&](const CellText& line, const QRect& box, Qt::Alignment alignment) {
        painter.setFont(fontOf(line.type));
        painter.setPen(colorOf(line.ink));
        painter.drawText(box, (alignment | Qt::AlignLeft).toInt(),
                         painter.fontMetrics().elidedText(line.text.left(300).simplified(),
                                                          &line == &second ? Qt::ElideMiddle : Qt::ElideRight,
                                                          box.width()));
    };
    if (second.text.isEmpty()) {
        paint(first, rect, Qt::AlignVCenter);
        return;
    }
    paint(first, rect.adjusted(0, 0, 0, -rect.height() / 2), Qt::AlignBottom);
    paint(second, rect.adjusted(0, rect.height() / 2 + 1, 0, 0), Qt::AlignTop);
}

// Chips fill two lines at most. What is left over is counted, and the tooltip has it all.
void paintBadges(QPainter& painter, const QRect& rect, const std::vector<Badge>& badges) {
    constexpr double between = 4;
    painter.setFont(fontOf(Type::Chip));
    const QSizeF countSize = chipSize({Tone::Neutral, "+10"}, painter.font());
    std::vector<std::pair<QRectF, Badge>> chips;
    QPointF at;
    for (std::size_t i = 0; i < badges.size(); ++i) {
        QSizeF size = chipSize(badges[i], painter.font()).boundedTo(QSizeF(rect.size()));
        if (at.y() == 0 && at.x() > 0 && at.x() + size.width() > rect.width()) at = {0, size.height() + 2};
        const double room =
            rect.width() - at.x() - (at.y() > 0 && i + 1 < badges.size() ? countSize.width() + between : 0);
        if (size.width() > room && at.x() > 0) {
            chips.emplace_back(QRectF(at, countSize), Badge{Tone::Neutral, '+' + std::to_string(badges.size() - i)});
            break;
        }
        size.setWidth(std::min(size.width(), room));
        chips.emplace_back(QRectF(at, size), badges[i]);
        at.rx() += size.width() + between;
    }
    const QPointF origin(rect.left(), rect.top() + std::round((rect.height() - at.y() - countSize.height()) / 2));
    for (const auto& [box, badge] : chips)
        paintChip(painter, box.translated(origin), badge, themeIsDark());
}

} // namespace mesor::ui
