#include "ui/charts/figure.h"

#include <cmath>

namespace mesor::ui {

namespace {

// Both are NaN for a panel with nothing in it.
std::pair<double, double> extentOf(const Panel& panel) {
    double least = NAN, most = NAN;
    const auto include = [&](const QPolygonF& points) {
        for (const QPointF& point : points) {
            least = std::fmin(least, point.y());
            most = std::fmax(most, point.y());
        }
    };
    for (const Series& each : panel.series)
        include(each.points);
    for (const Region& each : panel.regions)
        include(each.outline);
    return {least, most};
}

} // namespace

void Panel::fitRange(double leastHeight) {
    auto [least, most] = extentOf(*this);
    if (std::isnan(least)) least = most = leastHeight / 2;
    const double margin = std::max(0.1 * (most - least), (leastHeight - (most - least)) / 2);
    low = least - margin;
    high = most + margin;
}

void Panel::widenRange(double step) {
    const auto [least, most] = extentOf(*this);
    if (least < low) low = step * std::floor(least / step - 0.2);
    if (most > high) high = step * std::ceil(most / step + 0.2);
}

void Figure::shift(double distance) {
    low += distance;
    high += distance;
    for (double& handle : handles)
        handle += distance;
    for (Panel& panel : panels) {
        for (Stripe& stripe : panel.stripes)
            stripe = {stripe.legend, stripe.ink, stripe.from + distance, stripe.to + distance};
        for (Region& region : panel.regions)
            region.outline.translate(distance, 0);
        for (Series& series : panel.series)
            series.points.translate(distance, 0);
        for (Label& label : panel.labels)
            label.at.rx() += distance;
    }
}

} // namespace mesor::ui
