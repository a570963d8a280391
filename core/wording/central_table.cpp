#include "core/wording/central_table.h"

#include "core/wording/labels.h"
#include "core/wording/values.h"

#include <QCoreApplication>

namespace mesor::wording {
namespace {

struct CentralWords {
    Q_DECLARE_TR_FUNCTIONS(CentralWords)
};

QStringList centralHeadings() {
    return {CentralWords::tr("Central pressure, mmHg"), CentralWords::tr("Pulse-wave velocity, m/s"),
            CentralWords::tr("Augmentation index at pulse 75, %")};
}

QStringList centralCells(const CentralFigures& figures, int decimals) {
    return {pair(figures.systolic, figures.diastolic, decimals), number(figures.pulseWaveVelocity, 1),
            number(figures.augmentationAt75, decimals)};
}

} // namespace

TextTable centralTable(const Analysis& analysis) {
    TextTable table{.title = CentralWords::tr("The monitor's own central figures, which Mesor does not judge"),
                    .header = {QString(), CentralWords::tr("All readings")}};
    if (!analysis.central) return table;
    if (!analysis.home) table.header << name(Period::Awake) << name(Period::Asleep);
    const QStringList all = centralCells(analysis.central->all, 1), awake = centralCells(analysis.central->awake, 1),
                      asleep = centralCells(analysis.central->asleep, 1);
    for (qsizetype i = 0; i < all.size(); ++i)
        if (all[i] != absent())
            table.rows.push_back(
                QStringList{centralHeadings()[i], all[i], awake[i], asleep[i]}.mid(0, table.header.size()));
    return table;
}

TextTable centralReadingsTable(const Analysis& analysis) {
    TextTable table{.title = CentralWords::tr("The monitor's own central figures, by reading"),
                    .header = QStringList{CentralWords::tr("No."), CentralWords::tr("Time")} + centralHeadings(),
                    .textColumns = {}};
    for (std::size_t i = 0; analysis.central && i < analysis.readings.size(); ++i)
        if (const CentralFigures& figures = analysis.central->readings[i]; figures != CentralFigures())
            table.rows.push_back(
                QStringList{QString::number(i + 1), readingTime(analysis, analysis.readings[i].time.wall)} +
                centralCells(figures, 0));
    return table;
}

} // namespace mesor::wording
