#include "core/wording/statistic_table.h"

#include <QCoreApplication>

namespace mesor::wording {

namespace {

template <AugmentationSite Site>
std::optional<double> meanAugmentationAt(const Analysis& analysis) {
    return analysis.augmentationSite == Site ? analysis.all.mean(Quantity::Augmentation) : std::nullopt;
}

template <std::optional<double> CentralFigures::*Figure>
std::optional<double> meanCentral(const Analysis& analysis) {
    return analysis.central ? analysis.central->all.*Figure : std::nullopt;
}

} // namespace

std::span<const Statistic> statistics() {
    static const std::vector<Statistic> table{
        // The surges and the augmentation index have no title, because indicesTable() gives each a fuller row.
        {.valueIn = [](const Analysis& analysis) { return analysis.surge.sleepTrough; },
         .unit = mmHg,
         .jsonGroup = "surge",
         .jsonField = "sleep_trough",
         .cohortColumn = "surge_sleep_trough"},
        {.valueIn = [](const Analysis& analysis) { return analysis.surge.preWaking; },
         .unit = mmHg,
         .jsonGroup = "surge",
         .jsonField = "pre_waking",
         .cohortColumn = "surge_pre_waking"},
        {.valueIn = [](const Analysis& analysis) { return analysis.aasi; },
         .decimals = 2,
         .jsonField = "aasi",
         .cohortColumn = "aasi",
         .exchangeCode = "aasi",
         .exchangeName = QT_TRANSLATE_NOOP("Statistics", "Ambulatory arterial stiffness index"),
         .title = QT_TRANSLATE_NOOP("Statistics", "Stiffness index, AASI"),
         .method = QT_TRANSLATE_NOOP("Statistics", "AASI is 1 minus the slope of diastolic on systolic.")},
        {.valueIn = meanAugmentationAt<AugmentationSite::Brachial>,
         .unit = perCent,
         .exchangeCode = "mean-brachial-aix",
         .exchangeName = QT_TRANSLATE_NOOP("Statistics", "Mean brachial augmentation index")},
        {.valueIn = meanAugmentationAt<AugmentationSite::Central>,
         .unit = perCent,
         .exchangeCode = "mean-central-aix",
         .exchangeName = QT_TRANSLATE_NOOP("Statistics", "Mean central augmentation index, the monitor's")},
        {.valueIn = meanAugmentationAt<AugmentationSite::Unknown>,
         .unit = perCent,
         .exchangeCode = "mean-unknown-aix",
         .exchangeName = QT_TRANSLATE_NOOP("Statistics", "Mean augmentation index, the monitor's, site not given")},
        {.valueIn = meanCentral<&CentralFigures::systolic>,
         .unit = mmHg,
         .jsonGroup = "central",
         .jsonField = "systolic",
         .cohortColumn = "central_systolic",
         .exchangeCode = "mean-central-sys",
         .exchangeName = QT_TRANSLATE_NOOP("Statistics", "Mean central systolic pressure, the monitor's")},
        {.valueIn = meanCentral<&CentralFigures::diastolic>,
         .unit = mmHg,
         .jsonGroup = "central",
         .jsonField = "diastolic",
         .cohortColumn = "central_diastolic",
         .exchangeCode = "mean-central-dia",
         .exchangeName = QT_TRANSLATE_NOOP("Statistics", "Mean central diastolic pressure, the monitor's")},
        {.valueIn = meanCentral<&CentralFigures::pulseWaveVelocity>,
         .unit = metresPerSecond,
         .jsonGroup = "central",
         .jsonField = "pulse_wave_velocity",
         .cohortColumn = "central_pulse_wave_velocity",
         .exchangeCode = "mean-pwv",
         .exchangeName = QT_TRANSLATE_NOOP("Statistics", "Mean pulse-wave velocity, the monitor's")},
        {.valueIn = meanCentral<&CentralFigures::augmentationAt75>,
         .unit = perCent,
         .jsonGroup = "central",
         .jsonField = "augmentation_75",
         .cohortColumn = "central_augmentation_75",
         .exchangeCode = "mean-aix-75",
         .exchangeName = QT_TRANSLATE_NOOP("Statistics", "Mean augmentation index at pulse 75, the monitor's")},

    };
    return table;
}

QString translated(const char* textOfAStatistic) {
    return QCoreApplication::translate("Statistics", textOfAStatistic);
}

} // namespace mesor::wording
