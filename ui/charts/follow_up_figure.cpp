#include "ui/charts/follow_up_figure.h"

#include "core/wording/labels.h"
#include "ui/charts/day_axis.h"
#include "ui/charts/looks.h"

#include <QCoreApplication>

namespace mesor::ui {
namespace {

struct FollowUpChart {
    Q_DECLARE_TR_FUNCTIONS(FollowUpChart)
};

// The latest study is the solid line, and each earlier one is fainter.
void addCurves(Panel& panel, const std::vector<Case>& studies, const DayAxis& axis, Quantity quantity, Ink ink) {
    constexpr std::array lines{Qt::SolidLine, Qt::DashLine, Qt::DashDotLine, Qt::DotLine};
    for (std::size_t i = 0; i < studies.size(); ++i) {
        if (quantity == Quantity::Augmentation &&
            (studies[i].analysis.augmentationSite != studies.back().analysis.augmentationSite ||
             studies[i].analysis.augmentationHold != studies.back().analysis.augmentationHold))
            continue;
        const std::size_t age = studies.size() - 1 - i;
        const QString number = QString::number(i + 1);
        if (const std::optional<Regression>& fit = studies[i].analysis.circadian[quantity].fit)
            panel.series.push_back({number + ": " + wording::studyDate(studies[i].analysis.start.wall), ink,
                                    lines[age % lines.size()], age == 0 ? 2.4 : 1.5, Mark::None, number,
                                    sample(fit->curve, axis, {0, 24})});
    }
}

} // namespace

Figure followUpFigure(const std::vector<Case>& studies) {
    Figure figure{.xTitle = FollowUpChart::tr("The daily rhythm (X) of each study, by time of day"), .high = 24};
    if (studies.empty()) return figure;
    const Analysis& latest = studies.back().analysis;
    const DayAxis axis(latest, DayLayout::Folded);
    figure.ticks = [axis](double from, double to, int most) { return axis.ticks(from, to, most); };
    const auto add = [&](const Look& look) {
        Panel panel = look.emptyPanel();
        if (look.quantity == Quantity::Augmentation)
            panel.title = wording::augmentationTitle(latest.augmentationSite, latest.augmentationHold) + ", %";
        addCurves(panel, studies, axis, look.quantity, look.ink);
        if (const std::optional<BandComparison>& band = latest.circadian[look.quantity].band)
            panel.regions.push_back({FollowUpChart::tr("Normal band of study %1").arg(studies.size()), Ink::Band,
                                     bandStrength, between(band->upper, band->lower, axis, {0, 24})});
        panel.widenRange(look.step);
        if (look.quantity != Quantity::Augmentation || !panel.series.empty()) figure.panels.push_back(panel);
    };
    for (const Look& look : {systolicLook, diastolicLook, augmentationLook(latest.augmentationSite)})
        add(look);
    if (std::ranges::any_of(studies, [](const Case& each) { return each.study.simulated; }))
        figure.watermark = wording::simulatedNotice();
    return figure;
}

} // namespace mesor::ui
