#include "ui/widgets/theme.h"

#include <QApplication>
#include <QPalette>
#include <QProxyStyle>

namespace mesor::ui {
namespace {

class Style : public QProxyStyle {
public:
    Style() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons ? 0 : QProxyStyle::styleHint(hint, option, widget, data);
    }
};

QPalette paletteFor(bool dark) {
    QPalette palette(dark ? QColor(0x484e56) : QColor(0xf4f5f7), dark ? QColor(0x363b42) : QColor(0xf0f1f3));
    const QColor text = colorOf(Ink::Text, dark);
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, QColor(0x878d95));
    }
    palette.setColor(QPalette::Base, colorOf(Ink::Paper, dark));
    palette.setColor(QPalette::AlternateBase, dark ? QColor(0x25282d) : QColor(0xf6f7f9));
    palette.setColor(QPalette::ToolTipBase, palette.color(QPalette::Button));
    palette.setColor(QPalette::PlaceholderText, colorOf(Ink::Muted, dark));
    palette.setColor(QPalette::Highlight, QColor(0x2a6bb5));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, colorOf(Ink::Diastolic, dark));
    return palette;
}

} // namespace

void applyStyle() {
    QApplication::setStyle(new Style);
}

void applyTheme(Theme theme) {
    static const QPalette system = QApplication::palette();
    QApplication::setPalette(theme == Theme::System ? system : paletteFor(theme == Theme::Dark));
}

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128;
}

QColor colorOf(Ink ink, bool dark) {
    const auto pick = [dark](QRgb onLight, QRgb onDark) { return QColor(dark ? onDark : onLight); };
    switch (ink) {
    case Ink::Paper: return pick(0xffffff, 0x1d2024);
    case Ink::Text: return pick(0x16191d, 0xe6e8eb);
    case Ink::Muted: return pick(0x60666e, 0xa0a6ae);
    case Ink::Grid: return pick(0xdfe2e6, 0x383d44);
    case Ink::Systolic: return pick(0xa3231b, 0xff8f85);
    case Ink::Diastolic: return pick(0x17509e, 0x85b8ff);
    case Ink::Pulse: return pick(0x4c545e, 0xc0c6ce);
    case Ink::Augmentation: return pick(0x6b3499, 0xcfa3f5);
    case Ink::Band: return pick(0x2d7d46, 0x6fc98b);
    case Ink::Above: return pick(0xe0651b, 0xf0873c);
    case Ink::Below: return pick(0x1b8aa6, 0x3cb4d1);
    case Ink::Sleep: return pick(0x55608f, 0x8f9bd6);
    case Ink::Warning: return pick(0x9a4700, 0xffb866);
    case Ink::Urgent: return pick(0xa32410, 0xff9a8a);
    }
    return {};
}

} // namespace mesor::ui
