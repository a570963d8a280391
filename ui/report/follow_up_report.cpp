#include "ui/report/follow_up_report.h"

#include "core/wording/follow_up.h"
#include "core/wording/labels.h"
#include "ui/charts/follow_up_figure.h"

#include <QCoreApplication>

namespace mesor::ui {

Pages composeFollowUp(const std::vector<Case>& studies, const Letterhead& letterhead) {
    const QString title = QCoreApplication::translate("FollowUp", "Follow-up");
    const Figure figure = followUpFigure(studies);
    Pages pages = startDocument(title, letterhead, studies.back().patient, title, {figure.watermark});
    const double width = pages.width();
    pages << patientBlock(studies.back().patient, {wording::patientFacts(studies.back())}, width)
          << cardBlock(paragraph(wording::followUpSummary(studies), width - 2 * cardInset, {12, true}), width,
                       Tone::Neutral)
          << space(8) << figureBlock(figure, width, 400) << space(8)
          << table(wording::followUpTable(studies), width, studies.size() > 3 ? 9 : 11) << space(14)
          << table(wording::followUpKey(studies), width, 10);
    return pages;
}

} // namespace mesor::ui
