#include "ui/report/first_page.h"

#include "core/interpretation/interpret.h"
#include "core/wording/at_a_glance.h"
#include "core/wording/clinic_labels.h"
#include "core/wording/conclusion.h"
#include "core/wording/doses.h"
#include "core/wording/labels.h"
#include "core/wording/own_words.h"
#include "core/wording/tables.h"
#include "ui/charts/day_figure.h"
#include "ui/charts/figure_marks.h"

#include <QCoreApplication>
#include <QPainter>
#include <QTextBoundaryFinder>

namespace mesor::ui {
namespace {

struct FirstPage {
    Q_DECLARE_TR_FUNCTIONS(FirstPage)
};

constexpr TextStyle listStyle{10}, commentStyle{12};

/// How much room each part may take. The first of these that fits the page is used.
struct Budget {
    double leastChart;
    int listLines;    ///< For the medication, and for the diary.
    int commentLines; ///< For the doctor's comment.
    int sentenceLines;
    bool lesserNoticesInFull;
};
constexpr std::array budgets{Budget{380, 16, 30, 8, true}, Budget{330, 9, 20, 6, true}, Budget{300, 7, 14, 5, false},
                             Budget{260, 6, 8, 4, false},  Budget{220, 5, 4, 3, false}, Budget{0, 5, 2, 2, false}};
constexpr double tallestChart = 520;

Block signatureBlock(const SigningState& signing, double width) {
    if (signing.isSigned) {
        const Signature& signature = *signing.latest;
        Block block =
            space(6) << rule(width) << space(3)
                     << paragraph(shortened(wording::describe(signature), width, 1, {11, true}), width, {11, true});
        if (!signature.acknowledged.empty())
            block << paragraph(shortened(FirstPage::tr("Signed as provisional, acknowledging: %1.")
                                             .arg(labelsOfNotices(signature.acknowledged)),
                                         width, 2),
                               width);
        if (signature.amendment > 0)
            block << paragraph(
                shortened(FirstPage::tr("It replaces the earlier report. Reason: %1").arg(qs(signature.reason)), width,
                          2),
                width);
        return block;
    }
    const TextStyle small{9, false, Ink::Muted};
    return space(28) << sideBySide(rule(0.6 * width) << paragraph(FirstPage::tr("Reviewing doctor: name and signature"),
                                                                  0.6 * width, small),
                                   rule(0.3 * width) << paragraph(FirstPage::tr("Date"), 0.3 * width, small),
                                   0.7 * width);
}

// A very short sentence stays on the line of the next.
QString aSentenceALine(const QString& text) {
    constexpr int shortSentence = 25;
    QString lines;
    QTextBoundaryFinder sentences(QTextBoundaryFinder::Sentence, text);
    for (qsizetype from = 0, to = sentences.toNextBoundary(); to > 0;
         from = std::exchange(to, sentences.toNextBoundary())) {
        const QString sentence = text.mid(from, to - from);
        lines += sentence.size() < shortSentence ? sentence : sentence.trimmed() + '\n';
    }
    return lines.trimmed();
}

class Composer {
public:
    Composer(const Case& subject, const ReportOptions& options, double width, const Budget& budget)
        : m_subject(subject), m_options(options), m_width(width), m_budget(budget) {}

    Block aboveChart() { return conclusion() << space(gutter - 2) << figures() << comment() << space(6); }

    Block belowChart() {
        const double extremesWidth = (m_subject.analysis.home ? 0.32 : 0.3) * m_width,
                     rest = m_width - extremesWidth - 2 * gutter;
        const wording::TextTable extremes = wording::extremesTable(m_subject.analysis);
        return paragraph(wording::chartCaption(m_subject), m_width, {9, false, Ink::Muted})
               << space(8)
               << columnsOf({{caption(m_subject.analysis.home ? FirstPage::tr("Judged days and the first")
                                                              : FirstPage::tr("Highest and lowest systolic"),
                                      extremesWidth)
                                  << table(extremes, extremesWidth, listStyle.pixels),
                              extremesWidth},
                             {medication(0.42 * rest), 0.42 * rest},
                             {diary(0.58 * rest), 0.58 * rest}});
    }

    Block overflow;

private:
    // Cuts a text to so many lines. Whatever is cut goes into `overflow` whole, under its title.
    QString cutTo(int lines, const QString& text, const QString& title, double width, TextStyle style) {
        if (shortened(text, width, lines, style) == text) return text;
        overflow << heading(FirstPage::tr("%1, in full").arg(title), m_width) << paragraph(text, m_width, commentStyle);
        return shortened(text, width, lines - 1, style) + '\n' + FirstPage::tr("The whole text is on page 2.");
    }

    // A finding on the pressure may be the headline, so it goes before the verdict and is never cut to its label.
    [[nodiscard]] std::vector<wording::GlanceLine> linesOfConclusion() const {
        std::vector<wording::GlanceLine> lines = wording::glanceLines(m_subject);
        auto place = std::ranges::count(m_subject.findings, true, &Notice::urgent);
        for (const Notice& finding : m_subject.findings)
            if (finding.aboutPressure && !finding.urgent)
                lines.insert(
                    lines.begin() + place++,
                    {Badge{wording::toneOfFinding(finding), FirstPage::tr("Finding").toStdString()}, qs(finding.text)});
        return lines;
    }

    Block conclusion() {
        const double width = m_width - 2 * cardInset;
        Block block = paragraph(wording::headline(m_subject), width, {19, true}) << space(3);
        for (const wording::GlanceLine& line : linesOfConclusion()) {
            const TextStyle style{11, line.badge && line.badge->tone == Tone::Urgent};
            const QString text = cutTo(m_budget.sentenceLines, line.text,
                                       line.badge ? qs(line.badge->text) : FirstPage::tr("Verdict"), width, style);
            block << (line.badge ? chipLine(*line.badge, text, width, style)
                                 : paragraph(m_budget.lesserNoticesInFull ? aSentenceALine(text) : text, width, style))
                  << space(2);
        }
        block << lesserNotices(width)
              << paragraph(wording::outdatedConclusionNotice(m_subject), width, {11, true, Ink::Warning});
        return cardBlock(block, m_width, wording::toneOf(m_subject));
    }

    [[nodiscard]] Block lesserNotices(double width) const {
        Block block;
        QStringList findings, cautions;
        for (const Notice& finding : m_subject.findings) {
            if (finding.urgent || finding.aboutPressure) continue;
            if (m_budget.lesserNoticesInFull)
                block << chipLine({wording::toneOfFinding(finding), FirstPage::tr("Finding").toStdString()},
                                  qs(finding.text), width)
                      << space(2);
            else
                findings << qs(finding.label);
        }
        for (const Notice& caution : m_subject.cautions)
            if (!caution.provisional && !wording::doubtsWhoseStudy(caution))
                cautions << (m_budget.lesserNoticesInFull ? qs(caution.text)
                                                          : wording::capitalized(qs(caution.label)) + '.');
        if (!findings.isEmpty()) block << paragraph(FirstPage::tr("Also found: %1.").arg(findings.join("; ")), width);
        return block << paragraph(cautions.join(' '), width, {10, false, Ink::Muted});
    }

    [[nodiscard]] Block figures() const {
        const double each = (m_width - 3 * gutter) / 4, inner = each - 1.5 * cardInset;
        const QStringList percentiles = wording::childPercentiles(m_subject.analysis);
        std::vector<std::pair<Block, double>> cards;
        for (const wording::KeyFigure& figure : wording::keyFigures(m_subject)) {
            const QString percentile = percentiles.value(std::ssize(cards));
            const TextStyle note{9, false, Ink::Muted};
            const QString basis = percentile.isEmpty()
                                      ? figure.basis
                                      : FirstPage::tr("percentiles %1 and %2")
                                            .arg(percentile.section('/', 0, 0), percentile.section('/', 1));
            const int pixels = figure.value.size() > 10 ? 15 : 22;
            cards.emplace_back(cardBlock(paragraph(figure.title.toUpper(), inner, {9, true, Ink::Muted})
                                             << sideBySide(space(30), paragraph(figure.value, inner, {pixels, true}), 0)
                                             << chipBlock(figure.badge, inner) << space(1)
                                             << sideBySide(space(note.lineHeight()),
                                                           paragraph(shortened(basis, inner, 1, note), inner, note), 0),
                                         each, Tone::Neutral),
                               each);
        }
        return columnsOf(cards);
    }

    Block comment() {
        const QString text = m_subject.mesor01Conclusion ? QString() : wording::ownWords(m_subject);
        if (text.isEmpty()) return {};
        const QString title = FirstPage::tr("Doctor's comment");
        return space(8) << caption(title, m_width)
                        << paragraph(cutTo(m_budget.commentLines, text, title, m_width, commentStyle), m_width,
                                     commentStyle);
    }

    // Lists as many of the entries as the budget has lines for, and says where the rest are. A report that has no
    // detail pages gets a second page for them, unless they are a long diary's worth.
    Block listWithin(const QString& title, const QStringList& texts, double width, double indent = 0,
                     const std::vector<int>& marks = {}) {
        constexpr int mostLines = 3, mostOnASecondPage = 60;
        const bool onePage = m_options.letterhead.length == ReportLength::OnePage,
                   overflows = onePage && texts.size() <= mostOnASecondPage;
        const auto entry = [&](int i, const QString& text, double across) {
            const auto mark = [shown = marks.empty() ? 0 : marks[i]](FigurePainter& out) {
                out.painter().setFont(printFont(listStyle));
                if (shown > 0) drawNoteMark(out.painter(), {6, 7}, shown, false);
            };
            return sideBySide({{{0, mark}}}, paragraph(text, across - indent, listStyle), indent);
        };
        const double room = m_budget.listLines * listStyle.lineHeight() + 0.1;
        Block list = caption(title, width);
        const double top = list.height();
        bool whole = true;
        for (int i = 0; i < texts.size(); ++i) {
            const QString text = shortened(texts[i].left(1000), width - indent, mostLines, listStyle);
            const Block next = entry(i, text, width);
            const bool fits =
                list.height() - top + next.height() + (i + 1 < texts.size() ? listStyle.lineHeight() : 0) <= room;
            whole = whole && fits && text == texts[i];
            if (!fits) {
                const int left = static_cast<int>(texts.size() - i);
                const QString more = overflows ? FirstPage::tr("%n more on page 2", nullptr, left)
                                     : onePage ? FirstPage::tr("%n more in the longer report", nullptr, left)
                                               : FirstPage::tr("%n more on the following pages", nullptr, left);
                list << paragraph(more, width, {listStyle.pixels, true});
                break;
            }
            list << next;
        }
        if (!whole && overflows) {
            overflow << heading(FirstPage::tr("%1, in full").arg(title), m_width);
            for (int i = 0; i < texts.size(); ++i)
                overflow << (texts[i].size() > 1000 ? paragraph(texts[i], m_width, listStyle)
                                                    : entry(i, texts[i], m_width));
        }
        return list;
    }

    static Block noEntries(const QString& text, double width) {
        return paragraph(text, width, {listStyle.pixels, false, Ink::Muted});
    }

    Block medication(double width) {
        const QStringList items = wording::medicationItems(m_subject.review.medication);
        return listWithin(FirstPage::tr("Medication"), items, width)
               << noEntries(items.isEmpty() ? FirstPage::tr("Not recorded") : QString(), width);
    }

    Block diary(double width) {
        constexpr double indent = 16;
        QStringList texts;
        std::vector<int> marks;
        int number = 0;
        for (const Comment& comment : wording::allComments(m_subject)) {
            texts << wording::diaryLine(m_subject.analysis, comment);
            marks.push_back(comment.time ? ++number : 0);
        }
        return listWithin(FirstPage::tr("Diary"), texts, width, indent, marks)
               << noEntries(texts.isEmpty() ? FirstPage::tr("No comments") : QString(), width);
    }

    const Case& m_subject;
    const ReportOptions& m_options;
    double m_width;
    Budget m_budget;
};

QStringList patientLines(const Case& subject, const ReportOptions& options) {
    const auto joined = [](QStringList parts) {
        parts.removeAll(QString());
        return parts.join(" · ");
    };
    QStringList why = wording::background(subject.review);
    // The condition already stands among the patient's facts.
    if (const auto condition = subject.review.visit.condition) why.removeOne(wording::name(*condition));
    return {joined(QStringList{wording::patientFacts(subject)} + why),
            joined({options.studyLabel, FirstPage::tr("Recorded %1").arg(wording::studyPeriod(subject.analysis)),
                    wording::briefAdequacy(subject.analysis), wording::briefValuesInUse(subject)})};
}

} // namespace

Block addFirstPage(Pages& pages, const Case& subject, const ReportOptions& options) {
    const double width = pages.width();
    pages << patientBlock(subject.patient, patientLines(subject, options), width);
    const Block signature = signatureBlock(options.signing, width);
    for (const Budget& budget : budgets) {
        Composer composer(subject, options, width, budget);
        const Block above = composer.aboveChart(), below = composer.belowChart();
        const double room = pages.roomLeft() - above.height() - below.height() - signature.height();
        if (room < budget.leastChart && &budget != &budgets.back()) continue;
        // A short chart gives all its height to the pressures.
        const bool roomy = room >= budgets[2].leastChart;
        pages << above
              << figureBlock(printedDayFigure(subject, {.pulse = roomy, .augmentation = roomy}), width,
                             std::clamp(room, 150.0, tallestChart))
              << below;
        pages << space(std::max(0.0, pages.roomLeft() - signature.height())) << signature;
        return composer.overflow;
    }
    return {};
}

} // namespace mesor::ui
