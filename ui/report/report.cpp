#include "ui/report/report.h"

#include "core/interpretation/interpret.h"
#include "core/wording/clinic_labels.h"
#include "core/wording/conclusion.h"
#include "core/wording/labels.h"
#include "core/wording/methods.h"
#include "core/wording/own_words.h"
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
                      Report::tr("Recorded %1").arg(wording::studyPeriod(subject.analysis)),
                      Report::tr("Study %1").arg(qs(subject.study.name))};
    facts.removeAll(QString());
    return paragraph(shortened(facts.join(" · "), width, 2), width)
           << paragraph(wording::adequacy(subject.analysis), width, {11});
}

Block signatureBlock(const SigningState& signing, double width) {
    if (signing.isSigned) {
        const Signature& signature = *signing.latest;
        Block block =
            space(10) << rule(width) << space(3)
                      << paragraph(shortened(wording::describe(signature), width, 1, {11, true}), width, {11, true});
        if (!signature.acknowledged.empty())
            block << paragraph(shortened(Report::tr("Signed as provisional, acknowledging: %1.")
                                             .arg(labelsOfNotices(signature.acknowledged)),
                                         width, 2),
                               width);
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

// Cuts a text to so many lines. Whatever is cut goes into `overflow` whole, under its title.
Block paragraphCutTo(int lines, const QString& text, const QString& title, double width, TextStyle style,
                     Block& overflow) {
    if (shortened(text, width, lines, style) == text) return paragraph(text, width, style);
    overflow << heading(Report::tr("%1, in full").arg(title), width) << paragraph(text, width, conclusionStyle);
    return paragraph(shortened(text, width, lines - 1, style), width, style)
           << paragraph(Report::tr("The whole text is on page 2."), width, {conclusionStyle.pixels, true});
}

// Mesor's part of the conclusion. Findings and cautions are on page 1 whatever else has to give way.
Block conclusionBlock(const Case& subject, const SigningState& signing, double width, Block& overflow) {
    constexpr int mostLines = 4;
    Block block = space(10) << paragraph(signing.isSigned ? Report::tr("Conclusion")
                                                          : Report::tr("Conclusion (draft, not signed)"),
                                         width, {10, false, Ink::Muted})
                            << paragraph(wording::headline(subject), width, {17, true}) << space(2);
    for (const QString& line : wording::verdictLines(subject))
        block << paragraphCutTo(mostLines, line, Report::tr("Verdict"), width, conclusionStyle, overflow);
    block << paragraph(wording::findingsLine(subject), width, {conclusionStyle.pixels, subject.urgent()})
          << paragraph(wording::cautionsLine(subject), width, {conclusionStyle.pixels, subject.provisional()});
    return block << paragraph(wording::outdatedConclusionNotice(subject), width, {11, true, Ink::Warning});
}

// Lays out page 1. Texts that had to be cut to fit on it are returned in full, for the next page.
Block addFirstPage(Pages& pages, const Case& subject, const ReportOptions& options) {
    const double width = pages.width();
    const Analysis& analysis = subject.analysis;
    Block overflow;
    pages << patientBlock(subject, width) << conclusionBlock(subject, options.signing, width, overflow);

    wording::TextTable facts = wording::indicesTable(analysis),
                       movedOn{.title = Report::tr("Further details"), .textColumns = {0, 1}};
    auto indices = std::ssize(facts.rows);
    Block cutFacts;
    for (QStringList row : wording::contextTable(subject).rows) {
        const QString brief = shortened(row[1], 0.7 * width, 2);
        if (brief != row[1]) cutFacts << heading(row[0], width) << paragraph(row[1], width);
        facts.rows.push_back({row[0], brief});
    }
    const Block means = space(6) << table(wording::mainTable(analysis), width) << space(6);
    const Block signature = signatureBlock(options.signing, width);
    const auto below = [&] { return means.height() + table(facts, width).height() + signature.height() + 8; };
    const auto linesLeft = [&] {
        return static_cast<int>((pages.roomLeft() - below() - lowestChart) / conclusionStyle.lineHeight());
    };

    // The doctor's comment gets a few lines at least. To make room, rows of the table of facts move to a later page:
    // the indices from the last up, then the other rows from the last up.
    const QString comment = wording::ownWords(subject);
    const int leastLines = comment.isEmpty() ? 0 : 5;
    while (linesLeft() < leastLines && !facts.rows.empty()) {
        auto row = facts.rows.end() - 1;
        if (indices > 1) {
            --indices;
            row = facts.rows.begin() + indices;
        }
        movedOn.rows.insert(movedOn.rows.begin(), *row);
        facts.rows.erase(row);
    }
    if (!comment.isEmpty()) {
        pages << space(3) << paragraph(Report::tr("Doctor's comment"), width, {10, false, Ink::Muted});
        pages << paragraphCutTo(std::max(2, linesLeft()), comment, Report::tr("Doctor's comment"), width,
                                conclusionStyle, overflow);
    }
    const double chartHeight = std::min(tallestChart, pages.roomLeft() - below());
    pages << space(8) << figureBlock(printedDayFigure(subject), width, chartHeight) << means << table(facts, width);
    pages << space(pages.roomLeft() - signature.height()) << signature;
    return overflow << cutFacts << table(movedOn, width);
}

void addDetails(Pages& pages, const Case& subject) {
    const double width = pages.width();
    const Analysis& analysis = subject.analysis;
    if (printsFolded(analysis))
        pages << (heading(Report::tr("Timeline"), width)
                  << figureBlock(dayFigure(subject, {analysis, DayLayout::Timeline}), width, 320));
    for (const wording::TextTable& content :
         {wording::noticesTable(subject), wording::nightsTable(analysis), wording::regressionTable(analysis),
          wording::harmonicsTable(analysis), wording::excessTable(analysis), wording::statisticsTable(analysis),
          wording::hourlyTable(analysis)})
        pages.addWhole(table(content, width, 10));
    pages << table(wording::readingsTable(subject), width, 10) << table(wording::commentsTable(subject), width, 10);
    pages.addWhole(table(wording::methodsTable(subject), width, 10));
}

} // namespace

Pages composeReport(const Case& subject, const ReportOptions& options) {
    QString about = subject.study.readings.empty() ? QString() : wording::studyDate(subject.analysis.start.wall);
    if (subject.patient.code.empty()) about = qs(subject.study.name) + " · " + about;
    const SigningState& signing = options.signing;
    const int amendment = signing.isSigned ? signing.latest->amendment : 0;
    Pages pages = startDocument(title(subject), options.letterhead, subject.patient, about,
                                {subject.study.simulated ? wording::simulatedNotice() : QString(),
                                 !signing.isSigned ? wording::describe(signing)
                                 : amendment > 0   ? Report::tr("Amendment %1").arg(amendment)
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
