#pragma once

#include <QColor>

class QPalette;

namespace mesor::ui {

/// Sets the same widget style on every desktop, one that follows the light and dark palettes exactly.
void applyStyle();

enum class Theme { System, Light, Dark };
void applyTheme(Theme theme);
bool isDark(const QPalette& palette);

/// What a colour is for. Every use also has a shape or a word, so that nothing depends on colour alone.
enum class Ink {
    Paper,
    Text,
    Muted,
    Grid,
    Systolic,
    Diastolic,
    Pulse,
    Augmentation,
    Band,
    Above,
    Below,
    Sleep,
    Warning,
    Urgent
};
QColor colorOf(Ink ink, bool dark);

} // namespace mesor::ui
