#include "ui/charts/figure.h"

#include <cmath>

namespace mesor::ui {

void Panel::fitRange(double leastHeight) {
    double least = NAN, most = NAN;
    const auto include = [&](const QPolygonF& points) {
        for (const QPointF& point : points) {
            least = std::fmin(least, point.y());
            most = std::fmax(most, point.y());
        }
    };
    for (const Series& each : series)
        include(each.points);
    for (const Region& each : regions)
        include(each.outline);
    if (std::isnan(least)) least = most = leastHeight / 2;
    const double margin = std::max(0.1 * (most - least), (leastHeight - (most - least)) / 2);
    low = least - margin;
    high = most + margin;
}

} // namespace mesor::ui
