#pragma once

// The cells of lists whose rows are two lines high.

#include "ui/widgets/theme.h"

#include <vector>

class QPainter;
class QRect;

namespace mesor::ui {

struct CellText {
    QString text;
    Type type = Type::Body;
    Ink ink = Ink::Text;
};

void paintLines(QPainter& painter, const QRect& rect, const CellText& first, const CellText& second);
void paintBadges(QPainter& painter, const QRect& rect, const std::vector<Badge>& badges);

} // namespace mesor::ui
