#pragma once

// Mesor's icons. They are drawn as lines on a square of 24 units, so they are sharp at any scale and take any ink.

#include "ui/widgets/theme.h"

#include <QIcon>

#include <functional>

class QPainter;
class QWidget;

namespace mesor::ui {

enum class Icon {
    Worklist,
    Patients,
    Units,
    Clinic,
    Menu,
    Help,
    Lock,
    Search,
    More,
    Printer,
    Amended,
    Check,
    Close,
    Up,
    Down,
    Warning,
    Information,
    Logo
};

void drawIcon(QPainter& painter, Icon icon, const QRectF& square, const QColor& color);
/// It follows the theme.
QIcon iconOf(Icon icon, Ink ink = Ink::Muted);
QWidget* iconWidget(Icon icon, Ink ink, int side);
using IconDrawing = std::function<void(QPainter&, const QRectF&)>;
QIcon iconFrom(IconDrawing draw);

} // namespace mesor::ui
