#include "ui/charts/day_figure.h"

#include "core/wording/labels.h"
#include "core/wording/tables.h"

#include <QCoreApplication>

#include <cmath>
#include <numeric>

namespace mesor::ui {
namespace {

struct Chart {
    Q_DECLARE_TR_FUNCTIONS(Chart)
};

// On a longer timeline the daily curves would be a blur; the folded chart shows them.
constexpr double longestWithCurvesHours = 24 * 15;

void sortByX(QPolygonF& points) {
    std::stable_sort(points.begin(), points.end(), [](QPointF a, QPointF b) { return a.x() < b.x(); });
}

Series measurements(const Analysis& analysis, const DayAxis& axis, Quantity quantity, Ink ink, Mark mark) {
    const bool joined = !axis.folded() || !longerThanADay(analysis);
    Series series{wording::name(quantity), ink, joined ? Qt::SolidLine : Qt::NoPen, 0.8, mark};
    const double longestJoinHours = analysis.groups.empty() ? 2.5 : 5;
    for (const Screened& point : analysis.points)
        if (const auto value = point.valid() ? valueOf(point.values, quantity) : std::nullopt) {
            const double x = axis.xOf(point.time.instant());
            if (joined && !series.points.isEmpty() && x - series.points.last().x() > longestJoinHours)
                series.points << QPointF(x - longestJoinHours, NAN);
            series.points << QPointF(x, *value);
        }
    sortByX(series.points);
    return series;
}

void addExcess(Panel& panel, const DayAxis& axis, const Curve& x, const Curve& edge, const Excess& excess, bool above) {
    const Ink ink = above ? Ink::Above : Ink::Below;
    for (const ExcessSpan& span : excess.spans) {
        // A span may show in several stretches. Its area is written once, at the middle of the longest.
        Label label{(above ? "+" : "−") + Chart::tr("%1 mmHg·h").arg(wording::number(span.areaMmHgH, 1)), ink};
        double longest = 0;
        for (const Span<double>& stretch : axis.stretchesOf(span.fromHour, span.hours())) {
            panel.regions.push_back({above ? Chart::tr("Above (X > M1)") : Chart::tr("Below (X < M2)"), ink, 0.58,
                                     between(x, edge, axis, stretch)});
            if (stretch.to - stretch.from < longest + 0.01) continue;
            longest = stretch.to - stretch.from;
            const double middle = std::midpoint(stretch.from, stretch.to);
            label.at = {middle, edge.at(axis.hourAt(middle)) + (above ? -3 : 3)};
        }
        // The label goes just inside the band, where it does not cover the readings.
        label.side = above ? Qt::AlignBottom : Qt::AlignTop;
        if (longest > 0) panel.labels.push_back(label);
    }
}

void addCurves(Panel& panel, const DayAxis& axis, const Circadian& circadian, Ink ink, const QString& legend) {
    if (axis.length() > longestWithCurvesHours) return;
    const Span<double> whole{0, axis.length()};
    if (const std::optional<BandComparison>& band = circadian.band) {
        panel.regions.push_back(
            {Chart::tr("Normal band"), Ink::Band, 0.14, between(band->upper, band->lower, axis, whole)});
        panel.series.push_back({{}, Ink::Band, Qt::DashLine, 1, Mark::None, "M1", sample(band->upper, axis, whole)});
        panel.series.push_back({{}, Ink::Band, Qt::DashLine, 1, Mark::None, "M2", sample(band->lower, axis, whole)});
        if (circadian.fit) {
            addExcess(panel, axis, circadian.fit->curve, band->upper, band->above, true);
            addExcess(panel, axis, circadian.fit->curve, band->lower, band->below, false);
        }
    }
    if (circadian.fit)
        panel.series.push_back({legend, ink, Qt::SolidLine, legend.isEmpty() ? 1.4 : 2, Mark::None, "X",
                                sample(circadian.fit->curve, axis, whole)});
}

// Readings that do not count are drawn without stretching the axis to fit them: those beyond it sit on its edge.
void addUncounted(Panel& panel, const Analysis& analysis, const DayAxis& axis) {
    Series excluded{Chart::tr("Excluded"), Ink::Muted, Qt::NoPen, 1, Mark::Cross};
    Series failed{Chart::tr("Failed"), Ink::Muted, Qt::NoPen, 1, Mark::Square};
    Series attempts{Chart::tr("Repeats"), Ink::Muted, Qt::NoPen, 1, Mark::Dot};
    const double inset = 0.02 * (panel.high - panel.low);
    for (const Screened& reading : analysis.readings) {
        const double x = axis.xOf(reading.time.instant());
        if (isSetAside(reading.status)) continue;
        if (reading.status == Status::Failed) {
            failed.points << QPointF(x, panel.low + inset);
        } else if (isExcluded(reading.status) || !analysis.groups.empty()) {
            Series& target = isExcluded(reading.status) ? excluded : attempts;
            for (const double value : {*reading.values.systolic, *reading.values.diastolic})
                target.points << QPointF(x, std::clamp(value, panel.low + inset, panel.high - inset));
        }
    }
    Series disagreed{Chart::tr("Repeats did not agree"), Ink::Warning, Qt::NoPen, 1, Mark::Square};
    for (std::size_t i = 0; i < analysis.groups.size(); ++i)
        if (const Screened& point = analysis.points[i]; point.valid() && !analysis.groups[i].agreed)
            for (const double value : {*point.values.systolic, *point.values.diastolic})
                disagreed.points << QPointF(axis.xOf(point.time.instant()), value);
    panel.series.insert(panel.series.begin(), attempts);
    panel.series.insert(panel.series.end(), {excluded, failed, disagreed});
}

Series restOfDiary(const Analysis& analysis, const DayAxis& axis) {
    Series series{Chart::tr("Outside the span"), Ink::Muted, Qt::NoPen, 1, Mark::Dot};
    for (const Screened& reading : analysis.readings)
        if (analysis.home && reading.status == Status::OutsideSpan &&
            statusOf({.values = reading.values}) == Status::Valid)
            for (const double value : {*reading.values.systolic, *reading.values.diastolic})
                series.points << QPointF(axis.xOf(reading.time.instant()), value);
    return series;
}

std::vector<Stripe> judgedDaysStripe(const Analysis& analysis, const DayAxis& axis) {
    const std::optional<HomeResult>& home = analysis.homeResult;
    if (!home || home->statistics.n == 0 || axis.folded()) return {};
    return {{Chart::tr("Judged days"), Ink::Sleep, axis.xOf(home->week.from + oneDay), axis.xOf(home->week.to)}};
}

Series flagged(const Case& subject, const DayAxis& axis) {
    Series series{Chart::tr("Flagged"), Ink::Warning, Qt::NoPen, 1, Mark::Ring};
    for (std::size_t i = 0; i < subject.study.readings.size(); ++i) {
        const std::optional<Replayed>& replayed = subject.study.readings[i].replayed;
        if (const Screened& reading = subject.analysis.readings[i];
            reading.valid() && replayed && !replayed->flags.empty())
            for (const double value : {*reading.values.systolic, *reading.values.diastolic})
                series.points << QPointF(axis.xOf(reading.time.instant()), value);
    }
    return series;
}

std::vector<Stripe> sleepStripes(const Analysis& analysis, const DayAxis& axis) {
    std::vector<Stripe> stripes;
    const auto add = [&](double from, double to) {
        if (!stripes.empty() && std::abs(stripes.back().to - from) < 1e-6)
            stripes.back().to = to;
        else if (to > 0 && from < axis.length())
            stripes.push_back({wording::name(Period::Asleep), Ink::Sleep, from, to});
    };
    if (!axis.folded()) {
        for (const Interval& interval : analysis.sleep.asleep)
            add(axis.xOf(interval.from), axis.xOf(interval.to));
        for (const Interval& nap : analysis.sleep.naps)
            if (axis.xOf(nap.to) > 0 && axis.xOf(nap.from) < axis.length())
                stripes.push_back({wording::name(Period::Nap), Ink::Muted, axis.xOf(nap.from), axis.xOf(nap.to)});
        return stripes;
    }
    // On the folded chart, a time of day is shaded as sleep if the patient was asleep then on most days.
    constexpr int perHour = 12;
    const std::vector<double> shares = asleepShareByTimeOfDay(analysis.sleep, analysis.clock, 24 * perHour);
    const auto first = static_cast<std::size_t>(axis.hourAt(0)) * perHour;
    for (std::size_t i = 0; i < shares.size(); ++i)
        if (shares[(first + i) % shares.size()] > 0.5)
            add(static_cast<double>(i) / perHour, static_cast<double>(i + 1) / perHour);
    return stripes;
}

Panel pressurePanel(const Case& subject, const DayAxis& axis) {
    const Analysis& analysis = subject.analysis;
    Panel panel{.title = "mmHg", .stretch = 5};
    panel.series = {measurements(analysis, axis, Quantity::Systolic, Ink::Systolic, Mark::TriangleDown),
                    measurements(analysis, axis, Quantity::Diastolic, Ink::Diastolic, Mark::TriangleUp)};
    addCurves(panel, axis, analysis.circadian[Quantity::Systolic], Ink::Systolic, Chart::tr("Regression X"));
    addCurves(panel, axis, analysis.circadian[Quantity::Diastolic], Ink::Diastolic, Chart::tr("Regression X"));
    panel.series.insert(panel.series.end(), {flagged(subject, axis), restOfDiary(analysis, axis)});
    panel.fitRange(80);
    addUncounted(panel, analysis, axis);
    int number = 0;
    for (const Comment& comment : wording::allComments(subject)) {
        ++number;
        if (comment.time)
            panel.labels.push_back(
                {QString::number(number), Ink::Text, {axis.xOf(*comment.time), panel.high}, Qt::AlignBottom});
    }
    // This series draws nothing. It adds an entry to the legend that explains the comments' numbers.
    if (std::ranges::any_of(wording::allComments(subject),
                            [](const Comment& comment) { return comment.time.has_value(); }))
        panel.series.push_back(
            {.legend = Chart::tr("1, 2… comments"), .line = Qt::NoPen, .points = QPolygonF() << QPointF(0, NAN)});
    if (const auto& obstacle = analysis.circadian[Quantity::Systolic].obstacle; obstacle && !analysis.home)
        panel.labels.push_back({Chart::tr("No regression: %1").arg(wording::explain(*obstacle, analysis.harmonics)),
                                Ink::Warning,
                                {axis.length() / 2, panel.low},
                                Qt::AlignTop});
    return panel;
}

Panel trendPanel(const Analysis& analysis, const DayAxis& axis, Quantity quantity, const QString& title, Ink ink,
                 Mark mark) {
    Panel panel{.title = title, .stretch = 1.2, .series = {measurements(analysis, axis, quantity, ink, mark)}};
    panel.series.front().legend.clear();
    addCurves(panel, axis, analysis.circadian[quantity], ink, {});
    panel.fitRange(25);
    return panel;
}

} // namespace

Figure dayFigure(const Case& subject, const DayAxis& axis) {
    const Analysis& analysis = subject.analysis;
    Figure figure{.low = 0, .high = axis.length(), .narrowestZoom = 0.75};
    figure.ticks = [axis](double from, double to, int most) { return axis.ticks(from, to, most); };
    figure.panels.push_back(pressurePanel(subject, axis));
    if (analysis.all.of[Quantity::Pulse])
        figure.panels.push_back(trendPanel(analysis, axis, Quantity::Pulse, Chart::tr("Pulse"), Ink::Pulse, Mark::Dot));
    if (analysis.all.of[Quantity::Augmentation])
        figure.panels.push_back(
            trendPanel(analysis, axis, Quantity::Augmentation, Chart::tr("AI, %"), Ink::Augmentation, Mark::Diamond));
    const std::vector<Stripe> stripes = analysis.home ? judgedDaysStripe(analysis, axis) : sleepStripes(analysis, axis);
    for (Panel& panel : figure.panels)
        panel.stripes = stripes;
    if (!axis.folded() && !analysis.home && axis.length() <= longestWithCurvesHours &&
        analysis.sleep.source != SleepSource::NarrowWindows)
        for (const WallSpan& span : asDiary(analysis.sleep, analysis.clock))
            figure.handles.insert(figure.handles.end(), {axis.xOf(span.from), axis.xOf(span.to)});
    if (subject.study.simulated) figure.watermark = wording::simulatedNotice();
    return figure;
}

void ringReadings(Figure& figure, const Analysis& analysis, const DayAxis& axis, const std::vector<int>& numbers) {
    Series rings{Chart::tr("Shown"), Ink::Text, Qt::NoPen, 1.6, Mark::Ring};
    for (const int number : numbers)
        if (const Screened& reading = analysis.readings.at(number - 1); reading.valid())
            for (const double value : {*reading.values.systolic, *reading.values.diastolic})
                rings.points << QPointF(axis.xOf(reading.time.instant()), value);
    figure.panels.front().series.push_back(rings);
}

bool printsFolded(const Analysis& analysis) {
    return !analysis.home && DayAxis(analysis, DayLayout::Timeline).length() > 28;
}

Figure printedDayFigure(const Case& subject) {
    const bool folded = printsFolded(subject.analysis);
    Figure figure = dayFigure(subject, {subject.analysis, folded ? DayLayout::Folded : DayLayout::Timeline});
    if (folded) figure.xTitle = Chart::tr("Time of day, all days folded onto 24 hours");
    return figure;
}

std::optional<std::size_t> readingNear(const Analysis& analysis, const DayAxis& axis, double x, double reach) {
    std::optional<std::size_t> nearest;
    for (std::size_t i = 0; i < analysis.readings.size(); ++i)
        if (const double distance = std::abs(axis.xOf(analysis.readings[i].time.instant()) - x);
            distance < reach && !isSetAside(analysis.readings[i].status)) {
            reach = distance;
            nearest = i;
        }
    return nearest;
}

QString dayHoverText(const Case& subject, const DayAxis& axis, double x, double reach) {
    using namespace wording;
    const Analysis& analysis = subject.analysis;
    QStringList lines{clockTime(axis.hourAt(x))};
    double hour = axis.hourAt(x);
    if (const auto position = readingNear(analysis, axis, x, reach)) {
        const Screened& reading = analysis.readings[*position];
        hour = clockHour(reading.time.wall);
        lines =
            QStringList{Chart::tr("Reading %1, %2").arg(*position + 1).arg(dateTime(reading.time.wall)),
                        Chart::tr("%1 mmHg, pulse %2")
                            .arg(pair(reading.values.systolic, reading.values.diastolic), number(reading.values.pulse)),
                        readingNote(subject, *position)};
        if (reading.values.augmentation)
            lines.insert(2, Chart::tr("Augmentation index %1 %").arg(number(reading.values.augmentation)));
    }
    const Circadian &high = analysis.circadian[Quantity::Systolic], &low = analysis.circadian[Quantity::Diastolic];
    if (high.fit) lines << "X " + pair(high.fit->curve.at(hour), low.fit->curve.at(hour), 1);
    if (high.band)
        lines << "M1 " + pair(high.band->upper.at(hour), low.band->upper.at(hour), 1)
              << "M2 " + pair(high.band->lower.at(hour), low.band->lower.at(hour), 1);
    for (const Comment& comment : allComments(subject))
        if (comment.time && std::abs(axis.xOf(*comment.time) - x) < reach)
            lines << clockTime(*comment.time) + ": " + qs(comment.text).left(200);
    lines.removeAll(QString());
    return lines.join('\n');
}

} // namespace mesor::ui
