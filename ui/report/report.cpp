#include "ui/report/report.h"

#include "core/wording/clinic_labels.h"
#include "core/wording/conclusion.h"
#include "core/wording/labels.h"
#include "core/wording/methods.h"
#include "core/wording/tables.h"
#include "ui/charts/day_figure.h"

#include <QCoreApplication>

namespace mesor::ui {
namespace {

struct Report {
    Q_DECLARE_TR_FUNCTIONS(Report)
};

constexpr double lowestChart = 250, tallestChart = 520;
constexpr TextStyle conclusionStyle{12};

QString title(const Case& subject) {
    return subject.analysis.home ? Report::tr("Home blood pressure") : Report::tr("Ambulatory blood pressure");
}

Block patientBlock(const Case& subject, double width) {
    QStringList facts{wording::patientFacts(subject),
                      Report::tr("Recorded %1").arg(wording::studyPeriod(subject.study)),
                      Report::tr("Study %1").arg(qs(subject.study.name))};
    facts.removeAll(QString());
    return paragraph(shortened(facts.join(" · "), width, 2), width)
           << paragraph(wording::adequacy(subject.analysis), width, {11, !subject.analysis.adequacy.adequate()});
}

Block signatureBlock(const Standing& standing, double width) {
    if (standing.isSigned) {
        const Signature& signature = *standing.latest;
        Block block =
            space(10) << rule(width) << space(3)
                      << paragraph(shortened(wording::describe(signature), width, 1, {11, true}), width, {11, true});
        if (signature.amendment > 0)
            block << paragraph(
                shortened(Report::tr("It replaces the earlier report. Reason: %1").arg(qs(signature.reason)), width, 2),
                width);
        return block;
    }
    const TextStyle caption{9, false, Ink::Muted};
    return space(34) << sideBySide(
               rule(0.6 * width) << paragraph(Report::tr("Reviewing doctor: name and signature"), 0.6 * width, caption),
               rule(0.3 * width) << paragraph(Report::tr("Date"), 0.3 * width, caption), 0.7 * width);
}

// Returns, in full, the texts that had to be cut to keep page 1 to one page.
Block addFirstPage(Pages& pages, const Case& subject, const ReportOptions& options) {
    const double width = pages.width();
    const Analysis& analysis = subject.analysis;
    Block overflow;
    wording::TextTable facts = wording::indicesTable(analysis);
    for (QStringList row : wording::contextTable(subject).rows) {
        const QString brief = shortened(row[1], 0.7 * width, 2);
        if (brief != row[1]) overflow << heading(row[0], width) << paragraph(row[1], width);
        facts.rows.push_back({row[0], brief});
    }
    const Block figures = space(6) << table(wording::mainTable(analysis), width) << space(6) << table(facts, width);
    const Block signature = signatureBlock(options.standing, width);

    pages << patientBlock(subject, width)
          << heading(options.standing.isSigned ? Report::tr("Conclusion")
                                               : Report::tr("Conclusion (draft, not signed)"),
                     width)
          << paragraph(wording::outdatedConclusionNotice(subject), width, {11, true, Ink::Warning});
    const double below = figures.height() + signature.height() + 8;
    const int lines = static_cast<int>((pages.roomLeft() - below - lowestChart) / conclusionStyle.lineHeight());
    const QString conclusion = wording::conclusion(subject);
    if (shortened(conclusion, width, lines, conclusionStyle) == conclusion) {
        pages << paragraph(conclusion, width, conclusionStyle);
    } else {
        pages << paragraph(shortened(conclusion, width, lines - 1, conclusionStyle), width, conclusionStyle)
              << paragraph(Report::tr("The whole conclusion is on page 2."), width, {12, true});
        overflow = heading(Report::tr("Conclusion, in full"), width)
                   << paragraph(conclusion, width, conclusionStyle) << overflow;
    }
    const double chartHeight = std::min(tallestChart, pages.roomLeft() - below);
    pages << space(8) << figureBlock(printedDayFigure(subject), width, chartHeight) << figures;
    pages << space(pages.roomLeft() - signature.height()) << signature;
    return overflow;
}

void addDetails(Pages& pages, const Case& subject) {
    const double width = pages.width();
    const Analysis& analysis = subject.analysis;
    if (printsFolded(analysis))
        pages << (heading(Report::tr("Timeline"), width)
                  << figureBlock(dayFigure(subject, {analysis, DayLayout::Timeline}), width, 320));
    for (const wording::TextTable& content :
         {wording::regressionTable(analysis), wording::harmonicsTable(analysis), wording::excessTable(analysis),
          wording::statisticsTable(analysis), wording::hourlyTable(analysis)})
        pages.addWhole(table(content, width, 10));
    pages << table(wording::readingsTable(subject), width, 10) << table(wording::commentsTable(subject), width, 10);
    pages.addWhole(table(wording::methodsTable(subject), width, 10));
}

} // namespace

Pages composeReport(const Case& subject, const ReportOptions& options) {
    QString about =
        subject.study.readings.empty() ? QString() : wording::date(subject.study.readings.front().time.wall);
    if (subject.patient.code.empty()) about = qs(subject.study.name) + " · " + about;
    const Standing& standing = options.standing;
    const int amendment = standing.isSigned ? standing.latest->amendment : 0;
    Pages pages = startDocument(title(subject), options.letterhead, subject.patient, about,
                                {subject.study.simulated ? wording::simulatedNotice() : QString(),
                                 !standing.isSigned ? wording::describe(standing)
                                 : amendment > 0    ? Report::tr("Amendment %1").arg(amendment)
                                                    : QString()});
    const Block overflow = addFirstPage(pages, subject, options);
    pages.newPage();
    pages << overflow;
    addDetails(pages, subject);
    return pages;
}

QByteArray reportPdf(const Case& subject, const ReportOptions& options) {
    return pagesAsPdf(composeReport(subject, options), options.letterhead.paper, title(subject));
}

} // namespace mesor::ui
