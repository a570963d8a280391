#include "ui/charts/figure.h"

#include <cmath>

namespace mesor::ui {

void Panel::fitRange(double leastHeight) {
    double least = NAN, most = NAN;
    for (const Series& each : series)
        for (const QPointF& point : each.points) {
            least = std::fmin(least, point.y());
            most = std::fmax(most, point.y());
        }
    if (std::isnan(least)) least = most = leastHeight / 2;
    const double margin = std::max(0.1 * (most - least), (leastHeight - (most - least)) / 2);
    low = least - margin;
    high = most + margin;
}

} // namespace mesor::ui
