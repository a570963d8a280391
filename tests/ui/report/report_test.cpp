#include "tests/app/support/programs.h"
#include "tests/support/studies.h"
#include "tests/support/suite.h"
#include "ui/charts/day_figure.h"
#include "ui/report/report.h"

#include <numbers>

namespace mesor::test {

using ui::Ink;
using ui::Panel;

namespace {

double shadedArea(const Panel& panel, Ink ink) {
    double area = 0;
    for (const ui::Region& region : panel.regions) {
        double twice = 0;
        for (int i = 0; region.ink == ink && i < region.outline.size(); ++i) {
            const QPointF a = region.outline[i], b = region.outline[(i + 1) % region.outline.size()];
            twice += a.x() * b.y() - b.x() * a.y();
        }
        area += std::abs(twice) / 2;
    }
    return area;
}

} // namespace

class ReportTest : public QObject {
    Q_OBJECT

private slots:
    // 120 + 20 cos leaves a band of 110 to 130 on both sides, each by (12 / pi)(20 sqrt 3 - 20 pi / 3) = 52.3 mmHg h.
    void onlyTheTrueExcessIsShadedAndLabelled() {
        using std::numbers::pi;
        const Study study = halfHourly([](double hour) {
            return Pressure{120 + 20 * std::cos(pi * (hour - 11) / 12), 70};
        });
        const Case subject = makeCase(study, {.settings = {.band = flatBand({130, 80}, {110, 60})}});
        for (const ui::DayLayout layout : {ui::DayLayout::Timeline, ui::DayLayout::Folded}) {
            const Panel panel = ui::dayFigure(subject, {subject.analysis, layout}).panels.at(0);
            for (const Ink side : {Ink::Above, Ink::Below})
                VERIFY_NEAR(shadedArea(panel, side), 12 / pi * (20 * std::sqrt(3) - 20 * pi / 3), 0.05);
            QCOMPARE(panel.labels.size(), 2U);
            QCOMPARE(panel.labels[0].text, "+52.3 mmHg·h");
            QCOMPARE(panel.labels[1].text, "−52.3 mmHg·h");
            QCOMPARE(panel.stripes.size(), 1U);
            VERIFY_NEAR(panel.stripes[0].from, 23 - 9, 1e-9);
        }
    }

    void pageOneStandsAloneAndEveryPageIsNamed() {
        const Folder folder;
        const Case subject = makeCase(dayAndNight({140, 90}, {119, 72}), {.exclusions = {{2, "Cuff <i>slipped</i>"}}},
                                      {"P-7", "<b>Test</b>"});
        const QString path = folder.write("r.pdf", ui::reportPdf(subject, {{"Test clinic"}}));
        const QStringList pages = pdfPages(path);
        for (const char* part : {"Test clinic", "<b>Test</b>", "Adequate. 47 of 48", "Hypertension", "M1", "M2",
                                 "mmHg·h", "133.0/84.0", "signature"})
            VERIFY_CONTAINS(pages.value(0), part);
        for (int i = 0; i < pages.size(); ++i) {
            VERIFY_CONTAINS(pages[i], "P-7");
            VERIFY_CONTAINS(pages[i], QString("Page %1 of %2").arg(i + 1).arg(pages.size()));
        }
        for (const char* part :
             {"Circadian regression", "Hourly means", "Excluded: Cuff <i>slipped</i>", "2025-03-11 08:30", "Methods"})
            VERIFY_CONTAINS(pages.mid(1).join(' '), part);
        // Only the list's two heading lines: there is no bitmap.
        QCOMPARE(runProgram("pdfimages", {"-list", path}).output.count('\n'), 2);
    }

    void longTextsFlowOnAndLoseNoWord() {
        const Folder folder;
        const auto words = [](const QString& stem, int count) {
            QString text;
            for (int i = 0; i < count; ++i)
                text += stem + QString::number(i) + "x ";
            return text.toStdString();
        };
        const Review review{.comments = {{at(12), words("c", 2500)}},
                            .medication = words("m", 200),
                            .conclusion = Conclusion{words("k", 900)}};
        const Case subject = makeCase(dayAndNight({140, 90}, {119, 72}), review, {"P-7"});
        const QStringList pages =
            pdfPages(folder.write("r.pdf", ui::reportPdf(subject, {{.paper = QPageSize::Letter}})));
        for (const char* part : {"k0x", "whole text is on page 2", "figures have changed", "M1", "signature"})
            VERIFY_CONTAINS(pages.value(0), part);
        const QStringList printed = pages.mid(1).join(' ').split(' ');
        const QSet<QString> found(printed.begin(), printed.end());
        for (const QString& word : QString::fromStdString(words("c", 2500) + words("m", 200) + words("k", 900))
                                       .split(' ', Qt::SkipEmptyParts))
            QVERIFY2(found.contains(word), qPrintable(word));
    }
};

MESOR_SUITE(ReportTest)

} // namespace mesor::test

#include "report_test.moc"
