#pragma once

#include "ui/charts/figure.h"

#include <QFont>

#include <optional>

class QPainter;

namespace mesor::ui {

/// The key under a figure. It wraps with the width, which QCustomPlot's own does not.
class FigureLegend {
public:
    FigureLegend(const Figure& figure, const QFont& font, double width);

    [[nodiscard]] int height() const;
    void draw(QPainter& painter, double top, bool dark) const;

private:
    struct Entry {
        QString text;
        const Series* series = nullptr;
        std::optional<Region> fill;
        QPointF at;
    };
    void add(Entry entry);
    [[nodiscard]] int lineHeight() const { return m_font.pixelSize() + 6; }

    QFont m_font;
    double m_width;
    QPointF m_next;
    std::vector<Entry> m_entries;
};

/// A short piece of the series, to stand for it in a key.
void drawSample(QPainter& painter, const QRectF& box, const Series& series, bool dark);

} // namespace mesor::ui
