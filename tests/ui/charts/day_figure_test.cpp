#include "tests/support/patients.h"
#include "tests/support/suite.h"
#include "ui/charts/day_figure.h"
#include "ui/charts/distribution_figures.h"
#include "ui/charts/note_lane.h"

#include <QFontMetricsF>

#include <numbers>
#include <set>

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

std::set<double> heightsOf(const Panel& panel, const QString& legend) {
    std::set<double> heights;
    for (const ui::Series& series : panel.series)
        for (const QPointF& point : series.points)
            if (series.legend == legend && !std::isnan(point.y())) heights.insert(point.y());
    return heights;
}

} // namespace

class DayFigureTest : public QObject {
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
            QVERIFY(panel.labels.empty());
            QCOMPARE(panel.remarks.size(), 2U);
            QCOMPARE(panel.remarks[0].first, "Above the band 8.0 h · 52 mmHg·h");
            QCOMPARE(panel.remarks[1].first, "Below the band 8.0 h · 52 mmHg·h");
            QCOMPARE(panel.stripes.size(), 1U);
            VERIFY_NEAR(panel.stripes[0].from, 23 - 9, 1e-9);
        }
    }

    void eachPressureHasItsOwnPanelAndSteppedLimit() {
        const Case subject = makeCase(dayAndNight({140, 120}, {119, 72}));
        const ui::Figure figure = ui::printedDayFigure(subject);
        QVERIFY(heightsOf(figure.panels.at(0), "Readings") == (std::set<double>{119, 140}));
        QVERIFY(heightsOf(figure.panels.at(0), "Limit") == (std::set<double>{120, 135}));
        QVERIFY(heightsOf(figure.panels.at(1), "Readings") == (std::set<double>{72, 120}));
        QVERIFY(heightsOf(figure.panels.at(1), "Limit") == (std::set<double>{70, 85}));
        QVERIFY(heightsOf(ui::printedDayFigure(subject, {.limits = false}).panels.at(0), "Limit").empty());
    }

    void scalesStayTheSameUnlessAReadingNeedsMore() {
        const auto scale = [](const Study& study, const ui::Layers& layers = {}) {
            const Panel panel = ui::printedDayFigure(makeCase(study), layers).panels.at(0);
            return std::pair{panel.low, panel.high};
        };
        const auto usual = scale(invent({}));
        QCOMPARE(scale(dayAndNight({160, 95}, {140, 85})), usual);
        const Study spike = withEpisode(invent({}), 13, 13.5, {246, 137});
        QVERIFY(scale(spike).first == usual.first && scale(spike).second > 246);
        QCOMPARE(scale(spike, {.readings = false}), scale(spike));
    }

    void dosesAndCommentsStandInWordsAtTheirTimes() {
        const ui::Figure figure = ui::printedDayFigure(makeCase(
            invent({}), {.comments = {{at(13.5), "Dizzy, nearly fell"}}, .medication = "Doxazosin 4 mg at 12:30"}));
        QMap<QString, double> places;
        for (const ui::Note& note : figure.notes)
            places[note.text] = note.x;
        QCOMPARE(places.value("Doxazosin 4 mg"), 12.5 - 9);
        QCOMPARE(places.value("Dizzy, nearly fell"), 13.5 - 9);
    }

    void crowdedNotesNeverCoverEachOther() {
        std::vector<ui::Note> notes;
        for (int i = 1; i <= 14; ++i)
            notes.push_back({.x = 2.5 * i * i + 20, .text = "Climbed the stairs", .number = i});
        QFont font = ui::typeface();
        font.setPixelSize(10);
        std::vector<QRectF> taken;
        for (const ui::PlacedNote& placed : ui::placeNotes(notes, font, std::identity(), 0, 600, ui::mostLaneRows)) {
            const double mark = ui::noteMarkWidth(font);
            taken.emplace_back(placed.markX - mark / 2, placed.row, mark - 0.5, 0.5);
            if (!placed.text.isEmpty())
                taken.emplace_back(placed.textLeft, placed.row, QFontMetricsF(font).horizontalAdvance(placed.text),
                                   0.5);
        }
        QVERIFY(taken.size() > notes.size());
        for (std::size_t i = 0; i < taken.size(); ++i) {
            QVERIFY(taken[i].left() >= 0 && taken[i].right() <= 600);
            for (std::size_t j = 0; j < i; ++j)
                QVERIFY(!taken[i].intersects(taken[j]));
        }
    }

    void aLongHomeDiaryHasATrendAndYearsOnItsAxis() {
        const ui::Figure figure = ui::printedDayFigure(makeCase(homeDiary(800, {140, 90}, {130, 80})));
        QStringList labels;
        for (const ui::Tick& tick : figure.ticks(figure.low, figure.high, 8))
            labels << tick.label;
        for (const char* year : {"2026", "2027"})
            VERIFY_CONTAINS(labels.join(' '), year);
        const std::set<double> trend = heightsOf(figure.panels.at(0), "30-day mean");
        QVERIFY(!trend.empty());
        for (const double mean : trend)
            VERIFY_NEAR(mean, 135, 0.5);
    }

    void theScatterPlotHasAPointForEachValidReading() {
        const Case subject = makeCase(dayAndNight({140, 90}, {119, 72}), {.exclusions = {{2, "Moved"}}});
        const ui::Figure figure = ui::scatterFigure(subject);
        QPolygonF points;
        for (const ui::Series& series : figure.panels.at(0).series)
            if (series.mark != ui::Mark::None) points << series.points;
        QCOMPARE(points.count(QPointF(90, 140)), 31);
        QCOMPARE(points.count(QPointF(72, 119)), 16);
    }
};

MESOR_SUITE(DayFigureTest)

} // namespace mesor::test

#include "day_figure_test.moc"
