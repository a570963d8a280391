#pragma once

// Every colour, size of text and distance in the window, and the colours of the printed pages.

#include "core/clinic/badge.h"

#include <QColor>
#include <QFont>

namespace mesor::ui {

enum class Theme { System, Light, Dark };
void applyTheme(Theme theme);
bool themeIsDark();

/// What a colour is for. Every use also has a shape or a word, so that nothing depends on colour alone.
enum class Ink {
    // Surfaces.
    Canvas,
    Paper,
    Selected,
    Rail,
    RailSelected,
    // Lines and fills, never text.
    Grid,
    Outline,
    Sleep,
    // Text on Canvas, Paper, Selected and its own chip, with a contrast of at least 4.5 to 1.
    Text,
    Muted,
    Accent,
    Urgent,
    Warning,
    Good,
    Systolic,
    Diastolic,
    Pulse,
    Augmentation,
    Band,
    Above,
    Below,
    // Text on the rail.
    RailText
};
QColor colorOf(Ink ink, bool dark = themeIsDark());
/// The ink thinned with Paper, from 0 to 1. It is opaque, since PDF/A has no translucent colours.
QColor tintOf(Ink ink, double strength, bool dark = themeIsDark());
inline constexpr double chipTint = 0.12;
Ink inkOf(Tone tone);

enum class Type { Body, Strong, Small, Chip, Caption, Title, Headline, Figure };
/// The window's font for that purpose. All sizes grow with the desktop's own.
QFont fontOf(Type type);
/// Mesor's typeface at its default size, whatever the desktop's font is.
QFont typeface();

/// Distances in pixels: between cards, inside one, and the radius of a card's and a control's corners.
inline constexpr int gap = 10, padding = 14, cardRadius = 8, controlRadius = 6;

} // namespace mesor::ui
