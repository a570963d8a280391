#include "tests/support/suite.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/wrapping_tables.h"

#include <QTextDocumentFragment>

namespace mesor::test {
namespace {

// As WCAG 2 defines it.
double contrast(const QColor& one, const QColor& other) {
    const auto luminance = [](const QColor& color) {
        const auto linear = [](double c) { return c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4); };
        return 0.2126 * linear(color.redF()) + 0.7152 * linear(color.greenF()) + 0.0722 * linear(color.blueF());
    };
    const double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return std::max(ratio, 1 / ratio);
}

} // namespace

class ThemeTest : public QObject {
    Q_OBJECT

private slots:
    void everyInkForTextHasEnoughContrastOnEverySurface() {
        using ui::Ink;
        VERIFY_NEAR(contrast(Qt::black, Qt::white), 21, 1e-6);
        for (const bool dark : {false, true}) {
            const auto color = [dark](Ink ink) { return ui::colorOf(ink, dark); };
            std::vector<std::pair<QColor, QColor>> pairs{{color(Ink::RailText), color(Ink::Rail)},
                                                         {color(Ink::RailText), color(Ink::RailSelected)},
                                                         {color(Ink::Text), ui::tintOf(Ink::Accent, 0.24, dark)}};
            for (int number = static_cast<int>(Ink::Text); number < static_cast<int>(Ink::RailText); ++number) {
                const auto ink = static_cast<Ink>(number);
                for (const QColor& surface :
                     {color(Ink::Canvas), color(Ink::Paper), color(Ink::Selected), ui::tintOf(ink, ui::chipTint, dark)})
                    pairs.emplace_back(color(ink), surface);
            }
            for (const auto& [text, surface] : pairs)
                QVERIFY2(contrast(text, surface) >= 4.5, qPrintable(text.name() + " on " + surface.name()));
        }
    }

    void usersTextStaysTextInRichTables() {
        ui::WrappingTables view;
        view.setTables({{.title = "<i>t</i>", .rows = {{"<b>%1</b>", "<img src=x>"}}}});
        const QString shown = QTextDocumentFragment::fromHtml(view.text()).toPlainText();
        for (const char* part : {"<i>t</i>", "<b>%1</b>", "<img src=x>"})
            VERIFY_CONTAINS(shown.toLower(), part);
    }
};

MESOR_SUITE(ThemeTest)

} // namespace mesor::test

#include "theme_test.moc"
