#include "ui/charts/distribution_figures.h"

#include "core/study/reading_level.h"
#include "core/wording/labels.h"
#include "ui/charts/looks.h"

#include <QCoreApplication>

#include <cmath>

namespace mesor::ui {
namespace {

struct Distributions {
    Q_DECLARE_TR_FUNCTIONS(Distributions)
};

constexpr double binMmHg = 10;

bool takenAsleep(const Analysis& analysis, const Screened& point) {
    return !analysis.home && point.period == Period::Asleep;
}

Panel histogramPanel(const Analysis& analysis, Quantity quantity, const QString& title, Ink ink) {
    struct Bar {
        int all = 0, asleep = 0;
    };
    std::map<int, Bar> bars;
    for (const Screened& point : analysis.points)
        if (point.valid()) {
            Bar& bar = bars[static_cast<int>(*valueOf(point.values, quantity) / binMmHg)];
            ++bar.all;
            bar.asleep += takenAsleep(analysis, point) ? 1 : 0;
        }
    Panel panel{.title = title, .ink = ink, .low = 0, .high = 10};
    const QString awake = analysis.home ? QString() : wording::name(Period::Awake);
    for (const auto& [bin, bar] : bars) {
        const QRectF column(bin * binMmHg + 0.5, 0, binMmHg - 1, 0);
        panel.regions.push_back({awake, ink, 0.4, column.adjusted(0, bar.asleep, 0, bar.all)});
        if (bar.asleep > 0)
            panel.regions.push_back({wording::name(Period::Asleep), ink, 0.95, column.adjusted(0, 0, 0, bar.asleep)});
    }
    panel.widenRange(5);
    return panel;
}

// Widens the x axis by whole bins to hold a quantity.
void makeRoomFor(Figure& figure, const std::optional<Summary>& summary) {
    if (!summary) return;
    figure.low = std::min(figure.low, binMmHg * std::floor(summary->min / binMmHg));
    figure.high = std::max(figure.high, binMmHg * (std::floor(summary->max / binMmHg) + 1));
}

} // namespace

Figure histogramFigure(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    Figure figure{.xTitle = "mmHg", .low = 40, .high = 180};
    figure.panels = {
        histogramPanel(analysis, Quantity::Systolic, Distributions::tr("Systolic: number of readings"), Ink::Systolic),
        histogramPanel(analysis, Quantity::Diastolic, Distributions::tr("Diastolic: number of readings"),
                       Ink::Diastolic)};
    makeRoomFor(figure, analysis.all.of[Quantity::Systolic]);
    makeRoomFor(figure, analysis.all.of[Quantity::Diastolic]);
    if (subject.study.simulated) figure.watermark = wording::simulatedNotice();
    return figure;
}

Figure scatterFigure(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    Figure figure{.xTitle = diastolicLook.emptyPanel().title, .low = diastolicLook.low, .high = diastolicLook.high};
    makeRoomFor(figure, analysis.all.of[Quantity::Diastolic]);
    Series awake{analysis.home ? QString() : wording::name(Period::Awake), Ink::Systolic, Qt::NoPen, 1, Mark::Reading};
    Series asleep{wording::name(Period::Asleep), Ink::Diastolic, Qt::NoPen, 1, Mark::Square};
    for (const Screened& point : analysis.points)
        if (point.valid())
            (takenAsleep(analysis, point) ? asleep : awake).points
                << QPointF(*point.values.diastolic, *point.values.systolic);
    Panel panel = systolicLook.emptyPanel();
    panel.series = {awake, asleep};
    panel.widenRange(binMmHg);
    const auto addCorner = [&](Period period, const QString& legend, Qt::PenStyle line) {
        if (const std::optional<Pressure> limit = limitIn(analysis, period))
            panel.series.push_back({legend,
                                    Ink::Text,
                                    line,
                                    1.1,
                                    Mark::None,
                                    {},
                                    QList<QPointF>{{figure.low, limit->systolic},
                                                   {limit->diastolic, limit->systolic},
                                                   {limit->diastolic, panel.low}}});
    };
    addCorner(Period::Awake, analysis.home ? Distributions::tr("Limit") : Distributions::tr("Limit awake"),
              Qt::DashLine);
    if (!analysis.home) addCorner(Period::Asleep, Distributions::tr("Limit asleep"), Qt::DotLine);
    figure.panels = {panel};
    if (subject.study.simulated) figure.watermark = wording::simulatedNotice();
    return figure;
}

} // namespace mesor::ui
