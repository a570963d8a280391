#include "ui/charts/day_context.h"

#include "core/study/reading_level.h"
#include "core/wording/doses.h"
#include "core/wording/labels.h"
#include "core/wording/tables.h"

#include <QCoreApplication>

#include <cmath>
#include <numeric>
#include <set>

namespace mesor::ui {
namespace {

struct DayContext {
    Q_DECLARE_TR_FUNCTIONS(DayContext)
};

// On a longer timeline a mark for every dose would crowd out the comments.
constexpr double longestWithDosesHours = 24 * 3;

std::vector<Stripe> judgedDaysStripe(const Analysis& analysis, const DayAxis& axis) {
    const std::optional<HomeResult>& home = analysis.homeResult;
    if (!home || home->statistics.n == 0 || axis.folded()) return {};
    return {{DayContext::tr("Judged days"), Ink::Sleep, axis.xOf(home->week.from + oneDay), axis.xOf(home->week.to)}};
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

// The axis cut wherever the period changes.
std::vector<std::pair<Span<double>, Period>> periodsAlong(const Analysis& analysis, const DayAxis& axis,
                                                          const std::vector<Stripe>& stripes) {
    if (analysis.home) return {{{0, axis.length()}, Period::Awake}};
    std::vector<std::pair<Span<double>, Period>> known;
    known.reserve(stripes.size());
    for (const Stripe& stripe : stripes)
        known.push_back({{stripe.from, stripe.to}, stripe.ink == Ink::Sleep ? Period::Asleep : Period::Nap});
    for (const Interval& window : analysis.sleep.awake)
        for (const Span<double>& stretch :
             axis.stretchesOf(clockHour(analysis.clock.wallAt(window.from)), inHours(window.to - window.from)))
            known.emplace_back(stretch, Period::Awake);
    std::set<double> cuts{0, axis.length()};
    for (const auto& [span, period] : known)
        cuts.insert({std::clamp(span.from, 0.0, axis.length()), std::clamp(span.to, 0.0, axis.length())});
    const Period elsewhere = analysis.sleep.source == SleepSource::NarrowWindows ? Period::Neither : Period::Awake;
    std::vector<std::pair<Span<double>, Period>> pieces;
    for (auto from = cuts.begin(), to = std::next(from); to != cuts.end(); from = to++) {
        const auto found = std::find_if(known.begin(), known.end(), [&](const auto& each) {
            return each.first.contains(std::midpoint(*from, *to));
        });
        pieces.push_back({{*from, *to}, found == known.end() ? elsewhere : found->second});
    }
    return pieces;
}

} // namespace

std::vector<Stripe> dayStripes(const Analysis& analysis, const DayAxis& axis) {
    return analysis.home ? judgedDaysStripe(analysis, axis) : sleepStripes(analysis, axis);
}

std::vector<Series> limitLines(const Analysis& analysis, const DayAxis& axis, const std::vector<Stripe>& stripes,
                               Quantity quantity) {
    const auto which = quantity == Quantity::Systolic ? &Pressure::systolic : &Pressure::diastolic;
    const bool elevatedDecides = analysis.verdict.outcome == Outcome::Elevated && analysis.guideline->elevated;
    Series high{DayContext::tr("Limit"), Ink::Text, Qt::DashLine, 1.1};
    Series elevated{DayContext::tr("Elevated from"), Ink::Muted, Qt::DotLine, 1.1};
    for (const auto& [span, period] : periodsAlong(analysis, axis, stripes)) {
        const std::optional<Pressure> limit = limitIn(analysis, period);
        const double level = limit ? (*limit).*which : NAN;
        high.points << QPointF(span.from, level) << QPointF(span.to, level);
        if (!elevatedDecides) continue;
        const Limits& lower = *analysis.guideline->elevated;
        const double lowerLevel = limit ? (period == Period::Awake ? lower.awake : lower.asleep).*which : NAN;
        elevated.points << QPointF(span.from, lowerLevel) << QPointF(span.to, lowerLevel);
    }
    std::vector<Series> lines;
    for (Series* line : {&high, &elevated})
        if (std::any_of(line->points.begin(), line->points.end(),
                        [](QPointF point) { return !std::isnan(point.y()); })) {
            line->tagsItsHeight = true;
            lines.push_back(std::move(*line));
        }
    return lines;
}

std::vector<Note> dayNotes(const Case& subject, const DayAxis& axis) {
    const Analysis& analysis = subject.analysis;
    std::vector<Note> notes;
    int number = 0;
    for (const Comment& comment : wording::allComments(subject)) {
        if (!comment.time) continue;
        // A marker has room for two digits.
        if (++number > 99) break;
        // Folding would bring a comment from another day into view, beside readings that it has nothing to do with.
        if (axis.folded() &&
            (*comment.time < analysis.start.wall - oneHour || *comment.time > analysis.end.wall + oneHour))
            continue;
        notes.push_back(
            {Note::Kind::Comment, axis.xOf(*comment.time), qs(comment.text).left(200).simplified(), number});
    }
    if (axis.length() > longestWithDosesHours) return notes;
    std::map<double, QStringList> doses;
    for (const wording::Dose& dose : wording::dosesIn(subject.review.medication))
        for (const Span<double>& moment : axis.stretchesOf(inHours(dose.timeOfDay), 1.0 / 60))
            doses[moment.from] << dose.drug.left(200);
    for (const auto& [x, drugs] : doses)
        notes.push_back({Note::Kind::Dose, x, drugs.join(", ")});
    return notes;
}

} // namespace mesor::ui
