#include "ui/report/report.h"

#include "core/wording/central_table.h"
#include "core/wording/clinic_labels.h"
#include "core/wording/labels.h"
#include "core/wording/methods.h"
#include "core/wording/tables.h"
#include "ui/charts/central_panels.h"
#include "ui/charts/day_figure.h"
#include "ui/charts/distribution_figures.h"
#include "ui/report/first_page.h"

#include <QCoreApplication>

namespace mesor::ui {
namespace {

struct Report {
    Q_DECLARE_TR_FUNCTIONS(Report)
};

constexpr int detailPixels = 10;

wording::TextTable withTitle(wording::TextTable content, const QString& title) {
    content.title = title;
    return content;
}

void addStandardDetails(Pages& pages, const Case& subject) {
    using namespace wording;
    const double width = pages.width(), half = (width - gutter) / 2;
    const Analysis& analysis = subject.analysis;
    pages << table(withTitle(mainTable(analysis), Report::tr("Means and limits")), width, detailPixels) << space(4)
          << paragraph(adequacy(analysis), width, {detailPixels});
    for (const TextTable& content :
         {withTitle(indicesTable(analysis), Report::tr("Indices")), noticesTable(subject), nightsTable(analysis)})
        pages.addWhole(table(content, width, detailPixels));
    if (const Figure central = centralFigure(analysis); !central.panels.empty())
        pages.addWhole(table(centralTable(analysis), width, detailPixels)
                       << space(4) << figureBlock(central, width, 220));
    pages << (heading(Report::tr("How the readings are spread"), width)
              << columnsOf({{figureBlock(histogramFigure(subject), half, 220), half},
                            {figureBlock(scatterFigure(subject), half, 220), half}}));
    if (printsFolded(analysis))
        pages << (heading(Report::tr("Timeline"), width)
                  << figureBlock(dayFigure(subject, {analysis, DayLayout::Timeline}), width, 400));
    pages << table(withTitle(contextTable(subject), Report::tr("The study")), width, detailPixels)
          << table(commentsTable(subject), width, detailPixels);
    pages.addWhole(table(statisticsTable(analysis), width, detailPixels));
}

void addFullDetails(Pages& pages, const Case& subject) {
    using namespace wording;
    const Analysis& analysis = subject.analysis;
    for (const TextTable& content :
         {regressionTable(analysis), harmonicsTable(analysis), excessTable(analysis), hourlyTable(analysis)})
        pages.addWhole(table(content, pages.width(), detailPixels));
    pages << table(readingsTable(subject), pages.width(), detailPixels) << space(3)
          << paragraph(keyToMarkedValues(subject), pages.width(), {9, false, Ink::Muted})
          << table(centralReadingsTable(analysis), pages.width(), detailPixels);
}

} // namespace

Pages startReport(const QString& title, const Case& subject, const ReportOptions& options) {
    const SigningState& signing = options.signing;
    const int amendment = signing.isSigned ? signing.latest->amendment : 0;
    QStringList about{options.studyLabel,
                      subject.study.readings.empty() ? QString() : wording::studyDate(subject.analysis.start.wall)};
    about.removeAll(QString());
    return startDocument(title, options.letterhead, subject.patient, about.join(" · "),
                         {subject.study.simulated ? wording::simulatedNotice() : QString(),
                          !signing.isSigned ? Report::tr("%1, not signed").arg(wording::describe(signing))
                          : amendment > 0   ? Report::tr("Amendment %1").arg(amendment)
                                            : QString()});
}

Pages composeReport(const Case& subject, const ReportOptions& options) {
    const ReportLength length = options.letterhead.length;
    Pages pages =
        startReport(subject.analysis.home ? Report::tr("Home blood pressure") : Report::tr("Ambulatory blood pressure"),
                    subject, options);
    const Block overflow = addFirstPage(pages, subject, options);
    if (length == ReportLength::OnePage && overflow.strips.empty()) return pages;
    pages.newPage();
    pages << overflow;
    if (length == ReportLength::OnePage) return pages;
    addStandardDetails(pages, subject);
    if (length == ReportLength::Full) addFullDetails(pages, subject);
    pages.addWhole(table(wording::methodsTable(subject), pages.width(), 9));
    return pages;
}

} // namespace mesor::ui
