#include "ui/charts/day_figure.h"

#include "core/wording/labels.h"
#include "ui/charts/central_panels.h"
#include "ui/charts/day_context.h"
#include "ui/charts/looks.h"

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
constexpr double longestPrintedTimelineHours = 52;
// With more notes than this, a line down from each would hide the readings.
constexpr std::size_t mostNotesWithLines = 12;
constexpr int mostHomeReadingsInFront = 200;

bool isPressure(const Look& look) {
    return look.quantity == Quantity::Systolic || look.quantity == Quantity::Diastolic;
}

void sortByX(QPolygonF& points) {
    std::stable_sort(points.begin(), points.end(), [](QPointF a, QPointF b) { return a.x() < b.x(); });
}

QPointF pointOf(const Screened& reading, const DayAxis& axis, Quantity quantity) {
    return {axis.xOf(reading.time.instant()), valueOf(reading.values, quantity).value_or(NAN)};
}

Series measurements(const Analysis& analysis, const DayAxis& axis, const Look& look) {
    const bool joined = !analysis.home && (!axis.folded() || !longerThanADay(analysis));
    Series series{isPressure(look) ? Chart::tr("Readings") : QString(), look.ink, joined ? Qt::SolidLine : Qt::NoPen,
                  0.8, isPressure(look) ? Mark::Reading : Mark::Dot};
    series.strength = 0.45;
    const double longestJoinHours = analysis.groups.empty() ? 2.5 : 5;
    for (const Screened& each : analysis.points)
        if (const QPointF point = pointOf(each, axis, look.quantity); each.valid() && !std::isnan(point.y())) {
            if (joined && !series.points.isEmpty() && point.x() - series.points.last().x() > longestJoinHours)
                series.points << QPointF(point.x() - longestJoinHours, NAN);
            series.points << point;
        }
    sortByX(series.points);
    series.behind = analysis.home && series.points.size() > mostHomeReadingsInFront;
    return series;
}

Series restOfDiary(const Analysis& analysis, const DayAxis& axis, Quantity quantity) {
    Series series{Chart::tr("Outside the span"), Ink::Muted, Qt::NoPen, 1, Mark::Dot};
    series.behind = true;
    for (const Screened& reading : analysis.readings)
        if (analysis.home && reading.status == Status::OutsideSpan &&
            statusOf({.values = reading.values}) == Status::Valid)
            series.points << pointOf(reading, axis, quantity);
    return series;
}

// The means of a home diary's days, weeks or months, whichever suits its length. The line breaks at a long pause.
Series homeTrend(const Analysis& analysis, const DayAxis& axis, const Look& look) {
    const int days = axis.length() <= 24 * 45 ? 1 : axis.length() <= 24 * 400 ? 7 : 30;
    Series trend{days == 1   ? Chart::tr("Daily mean")
                 : days == 7 ? Chart::tr("Weekly mean")
                             : Chart::tr("30-day mean"),
                 isPressure(look) ? Ink::Text : look.ink, Qt::SolidLine, 1.8};
    std::map<long, std::pair<QPointF, int>> sums;
    const double firstHour = axis.hourAt(0);
    for (const QPointF& point :
         measurements(analysis, axis, look).points + restOfDiary(analysis, axis, look.quantity).points)
        if (!std::isnan(point.y())) {
            auto& [sum, count] = sums[static_cast<long>((point.x() + firstHour) / (24 * days))];
            sum += point;
            ++count;
        }
    for (const auto& [part, total] : sums) {
        const QPointF mean = total.first / total.second;
        if (!trend.points.isEmpty() && mean.x() - trend.points.last().x() > 4 * 24 * days)
            trend.points << QPointF(mean.x() - 1, NAN);
        trend.points << mean;
    }
    return trend;
}

void addExcess(Panel& panel, const DayAxis& axis, const Curve& x, const Curve& edge, const Excess& excess, bool above) {
    if (excess.spans.empty()) return;
    const Ink ink = above ? Ink::Above : Ink::Below;
    const QString name = above ? Chart::tr("Above the band") : Chart::tr("Below the band");
    for (const ExcessSpan& span : excess.spans)
        for (const Span<double>& stretch : axis.stretchesOf(span.fromHour, span.hours()))
            panel.regions.push_back({name, ink, excessStrength, between(x, edge, axis, stretch)});
    const auto rounded = [](double value) { return wording::number(value, value < 9.5 ? 1 : 0); };
    panel.remarks.emplace_back(
        Chart::tr("%1 %2 h · %3 mmHg·h").arg(name, rounded(excess.hours), rounded(excess.areaMmHgH)), ink);
}

void addCurves(Panel& panel, const DayAxis& axis, const Circadian& circadian, const Look& look, const Layers& layers) {
    if (axis.length() > longestWithCurvesHours) return;
    const Span<double> whole{0, axis.length()};
    if (const std::optional<BandComparison>& band = circadian.band; band && layers.band) {
        panel.regions.push_back({Chart::tr("Normal band (M1–M2)"), Ink::Band, bandStrength,
                                 between(band->upper, band->lower, axis, whole)});
        panel.series.push_back(
            {{}, Ink::Band, Qt::SolidLine, 0.7, Mark::None, "M1", sample(band->upper, axis, whole), 0.45});
        panel.series.push_back(
            {{}, Ink::Band, Qt::SolidLine, 0.7, Mark::None, "M2", sample(band->lower, axis, whole), 0.45});
        if (circadian.fit) {
            addExcess(panel, axis, circadian.fit->curve, band->upper, band->above, true);
            addExcess(panel, axis, circadian.fit->curve, band->lower, band->below, false);
        }
    }
    if (circadian.fit && layers.rhythm)
        panel.series.push_back({Chart::tr("Daily rhythm (X)"), look.ink, Qt::SolidLine, 1.5, Mark::None,
                                isPressure(look) ? "X" : "", sample(circadian.fit->curve, axis, whole), 0.75});
}

// Readings that do not count are drawn without stretching the axis to fit them: those beyond it sit on its edge.
void addRemarkable(Panel& panel, const Case& subject, const DayAxis& axis, Quantity quantity) {
    const Analysis& analysis = subject.analysis;
    Series excluded{Chart::tr("Excluded"), Ink::Muted, Qt::NoPen, 1, Mark::Cross};
    Series failed{Chart::tr("Failed"), Ink::Muted, Qt::NoPen, 1, Mark::Square};
    Series attempts{Chart::tr("Repeats"), Ink::Muted, Qt::NoPen, 1, Mark::Dot};
    Series flagged{Chart::tr("Needs a look"), Ink::Warning, Qt::NoPen, 1, Mark::Ring};
    const double inset = 0.03 * (panel.high - panel.low);
    for (std::size_t i = 0; i < analysis.readings.size(); ++i) {
        const Screened& reading = analysis.readings[i];
        if (isSetAside(reading.status)) continue;
        const QPointF point = pointOf(reading, axis, quantity);
        if (reading.status == Status::Failed) {
            if (quantity == Quantity::Systolic) failed.points << QPointF(point.x(), panel.low + inset);
        } else if (isExcluded(reading.status) || !analysis.groups.empty()) {
            (isExcluded(reading.status) ? excluded : attempts).points
                << QPointF(point.x(), std::clamp(point.y(), panel.low + inset, panel.high - inset));
        }
        if (reading.marked) flagged.points << point;
    }
    Series disagreed{Chart::tr("Repeats did not agree"), Ink::Warning, Qt::NoPen, 1, Mark::Square};
    for (std::size_t i = 0; i < analysis.groups.size(); ++i)
        if (analysis.points[i].valid() && !analysis.groups[i].agreed)
            disagreed.points << pointOf(analysis.points[i], axis, quantity);
    panel.series.insert(panel.series.end(), {attempts, excluded, failed, flagged, disagreed});
}

Panel panelOf(const Case& subject, const DayAxis& axis, const std::vector<Stripe>& stripes, const Look& look,
              const Layers& layers) {
    const Analysis& analysis = subject.analysis;
    Panel panel = look.emptyPanel();
    panel.stripes = stripes;
    const Series readings = measurements(analysis, axis, look);
    // The readings set the range even while they are hidden, so that a switch does not move the other layers.
    panel.series = {readings, restOfDiary(analysis, axis, look.quantity)};
    // What a person excluded was a possible pressure, so it is drawn at its true height.
    Series excluded;
    for (const Screened& reading : analysis.readings)
        if (isPressure(look) && reading.status == Status::ExcludedByPerson)
            excluded.points << pointOf(reading, axis, look.quantity);
    panel.series.push_back(excluded);
    panel.widenRange(look.step);
    panel.series.pop_back();
    if (!layers.readings) panel.series.clear();
    if (isPressure(look) && layers.limits)
        for (Series& line : limitLines(analysis, axis, stripes, look.quantity))
            panel.series.push_back(std::move(line));
    addCurves(panel, axis, analysis.circadian[look.quantity], look, layers);
    if (analysis.home && layers.rhythm && !axis.folded()) panel.series.push_back(homeTrend(analysis, axis, look));
    panel.widenRange(look.step);
    if (!layers.inLegend) {
        const QStringList switched{Chart::tr("Readings"), Chart::tr("Daily rhythm (X)"),
                                   QCoreApplication::translate("DayContext", "Limit")};
        for (Series& series : panel.series)
            if (switched.contains(series.legend)) series.legend.clear();
        if (!panel.regions.empty()) panel.regions.front().legend.clear();
    }
    if (isPressure(look) && layers.readings) addRemarkable(panel, subject, axis, look.quantity);
    return panel;
}

// Names the first nap and the longest sleep, and says if the times of that are assumed.
void addSleepNote(Figure& figure, const Case& subject, const std::vector<Stripe>& stripes) {
    const auto shown = [&](const Stripe& stripe) {
        return std::min(stripe.to, figure.high) - std::max(stripe.from, 0.0);
    };
    const auto longest = std::max_element(stripes.begin(), stripes.end(),
                                          [&](const Stripe& a, const Stripe& b) { return shown(a) < shown(b); });
    if (const auto nap = std::ranges::find(stripes, Ink::Muted, &Stripe::ink); nap != stripes.end())
        figure.notes.push_back({Note::Kind::Aside, std::max(nap->from, 0.0) + shown(*nap) / 2, nap->legend});
    if (subject.analysis.home || longest == stripes.end() || longest->ink != Ink::Sleep) return;
    const bool assumed = !wording::assumedSleepTimes(subject.analysis).isEmpty();
    figure.notes.push_back({Note::Kind::Aside, std::max(longest->from, 0.0) + shown(*longest) / 2,
                            assumed ? Chart::tr("Asleep (assumed)") : Chart::tr("Asleep")});
}

} // namespace

Figure dayFigure(const Case& subject, const DayAxis& axis, const Layers& layers) {
    const Analysis& analysis = subject.analysis;
    Figure figure{.low = 0, .high = axis.length(), .narrowestZoom = 0.75};
    figure.ticks = [axis](double from, double to, int most) { return axis.ticks(from, to, most); };
    const std::vector<Stripe> stripes = dayStripes(analysis, axis);
    const auto add = [&](const Look& look) { figure.panels.push_back(panelOf(subject, axis, stripes, look, layers)); };
    add(systolicLook);
    add(diastolicLook);
    if (layers.pulse && analysis.all.of[Quantity::Pulse]) add(pulseLook);
    if (layers.augmentation && analysis.all.of[Quantity::Augmentation]) {
        add(augmentationLook(analysis.augmentationSite));
        figure.panels.back().title =
            wording::augmentationTitle(analysis.augmentationSite, analysis.augmentationHold) + ", %";
    }
    if (layers.central) addCentralPanels(figure, analysis, axis, stripes);
    if (const auto& obstacle = analysis.circadian[Quantity::Systolic].obstacle;
        obstacle && !analysis.home && layers.rhythm)
        figure.panels.front().remarks.emplace_back(
            Chart::tr("Daily rhythm not drawn: %1").arg(wording::explain(*obstacle, analysis.harmonics)), Ink::Warning);

    if (layers.notes) figure.notes = dayNotes(subject, axis);
    for (const Note& note : figure.notes)
        if (figure.notes.size() <= mostNotesWithLines) figure.rules.push_back({note.x, Ink::Outline, Qt::DotLine});
    addSleepNote(figure, subject, stripes);
    if (!axis.folded() && !analysis.home && axis.length() <= longestWithCurvesHours &&
        analysis.sleep.source != SleepSource::NarrowWindows)
        for (const WallSpan& span : asDiary(analysis.sleep, analysis.clock))
            figure.handles.insert(figure.handles.end(), {axis.xOf(span.from), axis.xOf(span.to)});
    if (subject.study.simulated) figure.watermark = wording::simulatedNotice();
    return figure;
}

void ringReadings(Figure& figure, const Analysis& analysis, const DayAxis& axis, const std::vector<int>& numbers,
                  const QString& legend) {
    for (const Quantity quantity : {Quantity::Systolic, Quantity::Diastolic}) {
        Series rings{legend, Ink::Accent, Qt::NoPen, 1, Mark::Halo};
        for (const int number : numbers)
            if (const Screened& reading = analysis.readings.at(number - 1); reading.valid())
                rings.points << pointOf(reading, axis, quantity);
        figure.panels[quantity == Quantity::Systolic ? 0 : 1].series.push_back(rings);
    }
}

void ringDecisiveReadings(Figure& figure, const Case& subject, const DayAxis& axis) {
    for (const Notice& finding : subject.findings)
        if ((finding.urgent || finding.aboutPressure) && finding.means.empty() &&
            4 * std::ssize(finding.readings) <= subject.analysis.counts.valid)
            ringReadings(figure, subject.analysis, axis, finding.readings, wording::capitalized(qs(finding.label)));
    for (const Notice& caution : subject.cautions)
        if (caution.code == "one-reading-decides")
            ringReadings(figure, subject.analysis, axis, caution.readings, wording::capitalized(qs(caution.label)));
}

bool printsFolded(const Analysis& analysis) {
    return !analysis.home && DayAxis(analysis, DayLayout::Timeline).length() > longestPrintedTimelineHours;
}

Figure printedDayFigure(const Case& subject, const Layers& layers) {
    const bool folded = printsFolded(subject.analysis);
    const DayAxis axis(subject.analysis, folded ? DayLayout::Folded : DayLayout::Timeline);
    Figure figure = dayFigure(subject, axis, layers);
    ringDecisiveReadings(figure, subject, axis);
    for (Panel& panel : figure.panels)
        for (Region& region : panel.regions)
            region.hatched = region.ink != Ink::Band;
    if (const std::optional<Guideline>& guideline = subject.analysis.guideline; guideline && !subject.analysis.home)
        if (const auto awake = guideline->limit(&Limits::awake), asleep = guideline->limit(&Limits::asleep);
            awake && asleep)
            for (const auto& [panel, pressure] : {std::pair{0, &Pressure::systolic}, {1, &Pressure::diastolic}})
                figure.panels[panel].title +=
                    " · " + Chart::tr("limit %1 awake, %2 asleep")
                                .arg(wording::measured((*awake).*pressure), wording::measured((*asleep).*pressure));
    if (folded) figure.xTitle = Chart::tr("Time of day, all days folded onto 24 hours");
    return figure;
}

} // namespace mesor::ui
