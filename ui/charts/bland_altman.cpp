#include "ui/charts/bland_altman.h"

#include "core/wording/labels.h"
#include "core/wording/values.h"

#include <QCoreApplication>

namespace mesor::ui {
namespace {

struct BlandAltman {
    Q_DECLARE_TR_FUNCTIONS(BlandAltman)
};

} // namespace

Figure blandAltmanFigure(const Bench& bench, bool systolic) {
    constexpr double stepMmHg = 10, sdsOfAgreement = 1.96;
    const auto pressure = systolic ? &Pressure::systolic : &Pressure::diastolic;
    const Ink ink = systolic ? Ink::Systolic : Ink::Diastolic;
    Figure figure{.xTitle = BlandAltman::tr("Mean of replay and reference, mmHg"),
                  .low = systolic ? 90.0 : 50.0,
                  .high = systolic ? 170.0 : 110.0};
    Series errors{.ink = ink, .line = Qt::NoPen, .mark = bench.comparisons.size() > 200 ? Mark::Dot : Mark::Reading};
    for (const Comparison& each : bench.comparisons) {
        if (!each.reading) continue;
        const double mean = ((*each.reading).*pressure + each.reference.*pressure) / 2;
        errors.points << QPointF(mean, (*each.reading).*pressure - each.reference.*pressure);
        figure.low = std::min(figure.low, stepMmHg * std::floor(mean / stepMmHg));
        figure.high = std::max(figure.high, stepMmHg * (std::floor(mean / stepMmHg) + 1));
    }
    Panel panel{.title = systolic ? BlandAltman::tr("Systolic error, mmHg") : BlandAltman::tr("Diastolic error, mmHg"),
                .ink = ink,
                .low = -2 * stepMmHg,
                .high = 2 * stepMmHg,
                .series = {errors}};
    const auto addLevel = [&](const QString& legend, double error, Qt::PenStyle line) {
        panel.series.push_back({legend, Ink::Text, line, 1.1, Mark::None, wording::number(error),
                                QList<QPointF>{{figure.low, error}, {figure.high, error}}});
    };
    const Agreement agreement = agreementOf(bench.comparisons);
    if (const std::optional<ErrorFigures>& figures = systolic ? agreement.systolic : agreement.diastolic) {
        addLevel(BlandAltman::tr("Mean"), figures->mean, Qt::SolidLine);
        for (const int side : {-1, 1})
            if (figures->sd)
                addLevel(BlandAltman::tr("Limits of agreement"), figures->mean + side * sdsOfAgreement * *figures->sd,
                         Qt::DashLine);
    }
    panel.widenRange(stepMmHg);
    figure.panels = {panel};
    if (bench.simulated) figure.watermark = wording::simulatedNotice();
    return figure;
}

} // namespace mesor::ui
