#include "ui/report/bench_report.h"

#include "core/qt/qt_values.h"
#include "core/wording/bench_words.h"
#include "core/wording/labels.h"
#include "core/wording/values.h"
#include "ui/charts/bland_altman.h"

#include <QCoreApplication>

namespace mesor::ui {

Pages composeBenchReport(const Bench& bench, const Letterhead& letterhead) {
    const QString model = qs(bench.model).simplified();
    const Agreement agreement = agreementOf(bench.comparisons);
    Pages pages = startDocument(QCoreApplication::translate("Bench", "Check of a cuff model"), letterhead, {},
                                wording::date(toWall(QDate::currentDate(), {0, 0})) + " · " + model,
                                {bench.simulated ? wording::simulatedNotice() : QString()});
    const double width = pages.width(), inner = width - 2 * cardInset, half = (width - gutter) / 2;
    pages << paragraph(shortened(model, width, 2, {15, true}), width, {15, true}) << space(8)
          << cardBlock(paragraph(wording::benchHeadline(agreement), inner, {14, true})
                           << paragraph(wording::benchExplanation(bench), inner)
                           << paragraph(wording::benchWarnings(bench), inner, {11, false, Ink::Warning}),
                       width, agreement.passes() ? Tone::Good : Tone::Doubt)
          << space(10) << table(wording::agreementTable(agreement), width) << space(14)
          << columnsOf({{figureBlock(blandAltmanFigure(bench, true), half, 300), half},
                        {figureBlock(blandAltmanFigure(bench, false), half, 300), half}})
          << table(wording::peopleTable(bench), width, 10);
    return pages;
}

} // namespace mesor::ui
