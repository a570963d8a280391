#include "core/wording/statistic_table.h"

#include <QCoreApplication>

namespace mesor::wording {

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
        {.valueIn = [](const Analysis& analysis) { return analysis.all.mean(Quantity::Augmentation); },
         .unit = perCent,
         .exchangeCode = "mean-brachial-aix",
         .exchangeName = QT_TRANSLATE_NOOP("Statistics", "Mean brachial augmentation index")},
    };
    return table;
}

QString translated(const char* textOfAStatistic) {
    return QCoreApplication::translate("Statistics", textOfAStatistic);
}

} // namespace mesor::wording
