#include "ui/widgets/theme.h"

#include <QApplication>
#include <QPalette>
#include <QToolTip>

#include <cmath>

namespace mesor::ui {
namespace {

constexpr double leastPointSize = 9.75;

QPalette paletteFor(bool dark) {
    const auto color = [dark](Ink ink) { return colorOf(ink, dark); };
    QPalette palette(color(Ink::Paper), color(Ink::Canvas));
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText, QPalette::ToolTipText,
                            QPalette::HighlightedText}) {
        palette.setColor(role, color(Ink::Text));
        palette.setColor(QPalette::Disabled, role, color(Ink::Outline));
    }
    for (const auto role : {QPalette::Base, QPalette::AlternateBase, QPalette::ToolTipBase})
        palette.setColor(role, color(Ink::Paper));
    palette.setColor(QPalette::PlaceholderText, color(Ink::Muted));
    palette.setColor(QPalette::Highlight, tintOf(Ink::Accent, 0.24, dark));
    palette.setColor(QPalette::Link, color(Ink::Accent));
    return palette;
}

} // namespace

void applyTheme(Theme theme) {
    static const bool systemIsDark = themeIsDark();
    const QPalette palette = paletteFor(theme == Theme::System ? systemIsDark : theme == Theme::Dark);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

bool themeIsDark() {
    return QApplication::palette().color(QPalette::Window).lightness() < 128;
}

QColor colorOf(Ink ink, bool dark) {
    const auto pick = [dark](QRgb onLight, QRgb onDark) { return QColor(dark ? onDark : onLight); };
    switch (ink) {
    case Ink::Canvas: return pick(0xf3f5f7, 0x12171e);
    case Ink::Paper: return pick(0xffffff, 0x1c232d);
    case Ink::Selected: return pick(0xe9f1fb, 0x223349);
    case Ink::Rail: return pick(0x16263a, 0x0a0f16);
    case Ink::RailSelected: return pick(0x2a4463, 0x24384f);
    case Ink::Grid: return pick(0xe0e4ea, 0x333d4a);
    case Ink::Outline: return pick(0x8a94a1, 0x6f7b8b);
    case Ink::Sleep: return pick(0x55659b, 0x8f9fd6);
    case Ink::Text: return pick(0x1a2230, 0xe8ecf1);
    case Ink::Muted: return pick(0x566171, 0xa5b0bf);
    case Ink::Accent: return pick(0x125cb8, 0x82b6ff);
    case Ink::Urgent:
    case Ink::Systolic: return pick(0xa32410, 0xff9686);
    case Ink::Warning: return pick(0x855200, 0xf2c063);
    case Ink::Good:
    case Ink::Band: return pick(0x1f6e3d, 0x74cf93);
    case Ink::Diastolic: return pick(0x1b4f9c, 0x8ab9ff);
    case Ink::Pulse: return pick(0x49525e, 0xc0c8d3);
    case Ink::Augmentation: return pick(0x6b3aa0, 0xcfa8f7);
    case Ink::Above: return pick(0xa34500, 0xffa05c);
    case Ink::Below: return pick(0x0b6a80, 0x5cc6e0);
    case Ink::RailText: return pick(0xd3dce8, 0xc6d0dd);
    }
    return {};
}

QColor tintOf(Ink ink, double strength, bool dark) {
    const QColor paper = colorOf(Ink::Paper, dark);
    // The inks for text are too dark to thin into a clean orange or yellow.
    const QColor full = ink == Ink::Above && !dark     ? QColor(0xf07a22)
                        : ink == Ink::Warning && !dark ? QColor(0xe89b00)
                        : ink == Ink::Urgent && !dark  ? QColor(0xe53a1f)
                                                       : colorOf(ink, dark);
    const auto mixed = [&](int (QColor::*channel)() const) {
        return static_cast<int>(std::lround(std::lerp((paper.*channel)(), (full.*channel)(), strength)));
    };
    return {mixed(&QColor::red), mixed(&QColor::green), mixed(&QColor::blue)};
}

Ink inkOf(Tone tone) {
    switch (tone) {
    case Tone::Urgent:
    case Tone::High: return Ink::Urgent;
    case Tone::Low: return Ink::Accent;
    case Tone::Raised:
    case Tone::Remark:
    case Tone::Doubt: return Ink::Warning;
    case Tone::Good: return Ink::Good;
    case Tone::Neutral: break;
    }
    return Ink::Muted;
}

QFont typeface() {
    QFont font(QStringList{"Inter", "DejaVu Sans"});
    font.setPointSizeF(leastPointSize);
    font.setHintingPreference(QFont::PreferVerticalHinting);
    return font;
}

QFont fontOf(Type type) {
    static const double points = std::max(leastPointSize, QApplication::font().pointSizeF() - 1);
    const auto sized = [](double scale, QFont::Weight weight) {
        QFont font = typeface();
        font.setPointSizeF(points * scale);
        font.setWeight(weight);
        return font;
    };
    switch (type) {
    case Type::Body: break;
    case Type::Strong: return sized(1.04, QFont::DemiBold);
    case Type::Small: return sized(0.92, QFont::Normal);
    case Type::Chip: return sized(0.92, QFont::DemiBold);
    case Type::Caption: {
        QFont font = sized(0.85, QFont::DemiBold);
        font.setLetterSpacing(QFont::PercentageSpacing, 104);
        return font;
    }
    case Type::Title: return sized(1.46, QFont::Bold);
    case Type::Headline: return sized(1.38, QFont::Bold);
    case Type::Figure: return sized(2, QFont::Bold);
    }
    return sized(1, QFont::Normal);
}

} // namespace mesor::ui
