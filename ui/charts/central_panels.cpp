#include "ui/charts/central_panels.h"

#include "ui/charts/day_context.h"

#include <QCoreApplication>

#include <algorithm>

namespace mesor::ui {
namespace {

struct CentralChart {
    Q_DECLARE_TR_FUNCTIONS(CentralChart)
};

} // namespace

void addCentralPanels(Figure& figure, const Analysis& analysis, const DayAxis& axis,
                      const std::vector<Stripe>& stripes) {
    if (!analysis.central) return;
    const auto trend = [&](std::optional<double> CentralFigures::*of, Ink ink, Mark mark) {
        Series series{.ink = ink, .line = Qt::NoPen, .mark = mark};
        for (std::size_t i = 0; i < analysis.readings.size(); ++i)
            if (const std::optional<double> value = analysis.central->readings[i].*of;
                value && analysis.readings[i].valid())
                series.points << QPointF(axis.xOf(analysis.readings[i].time.instant()), *value);
        return series;
    };
    const auto add = [&](Panel panel, double step) {
        if (std::ranges::all_of(panel.series, [](const Series& series) { return series.points.isEmpty(); })) return;
        panel.stripes = stripes;
        panel.widenRange(step);
        figure.panels.push_back(std::move(panel));
    };
    add({.title = CentralChart::tr("Central pressure (the monitor's), mmHg"),
         .ink = Ink::Text,
         .low = 50,
         .high = 150,
         .stretch = 5,
         .series = {trend(&CentralFigures::systolic, Ink::Systolic, Mark::Dot),
                    trend(&CentralFigures::diastolic, Ink::Diastolic, Mark::Dot)}},
        10);
    add({.title = CentralChart::tr("Pulse-wave velocity (the monitor's), m/s"),
         .ink = Ink::Augmentation,
         .low = 4,
         .high = 12,
         .stretch = 3,
         .series = {trend(&CentralFigures::pulseWaveVelocity, Ink::Augmentation, Mark::Dot)}},
        2);
}

Figure centralFigure(const Analysis& analysis) {
    const DayAxis axis(analysis, DayLayout::Timeline);
    Figure figure{.high = axis.length(), .hasLegend = false};
    figure.ticks = [axis](double from, double to, int most) { return axis.ticks(from, to, most); };
    addCentralPanels(figure, analysis, axis, dayStripes(analysis, axis));
    return figure;
}

} // namespace mesor::ui
