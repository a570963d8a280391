// Why the figures may mislead. docs/reference/interpretation.md gives each rule, and marks those that are ours.

#include "core/clinic/identity.h"
#include "core/interpretation/origin_cautions.h"
#include "core/interpretation/rule.h"
#include "core/study/corrections.h"
#include "core/study/likely_sleep.h"
#include "core/wording/labels.h"
#include "core/wording/unit_labels.h"

#include <utility>

namespace mesor::rules {
namespace {

using namespace wording;

// A reading is far from its neighbours when it lies this much above both, or below both, in either pressure.
constexpr Pressure farFromNeighbours{40, 30};

std::optional<Notice> signalsOutstanding(const Case& subject) {
    const LateSignals late = subject.study.origin.lateSignals;
    if (late == LateSignals::None || hasSignals(subject.study)) return std::nullopt;
    return Notice{.text =
                      Rules::tr("The values are the unit's own. Replaying its signals may change them.").toStdString(),
                  .provisional = subject.review.settings.values != ValueSource::Unit,
                  .remedy = late == LateSignals::Stored ? Remedy::ReplaySignals : Remedy::FetchSignals};
}

std::optional<Notice> sleepDoubtful(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    const std::optional<DailySpan> likely = analysis.roundTheClock ? likelierSleep(analysis.points) : std::nullopt;
    if (!likely) return std::nullopt;
    Points points = judgedPoints(analysis);
    const auto sinceBedtime = [&](Seconds timeOfDay) { return (timeOfDay - likely->from + oneDay) % oneDay; };
    std::erase_if(points, [&](std::size_t point) {
        const WallTime time = analysis.points[point].time.wall;
        return sinceBedtime(time - midnightBefore(time)) >= sinceBedtime(likely->to);
    });
    return Notice{.text = Rules::tr("Pulse and pressure suggest sleep at %1, not at the times in use.")
                              .arg(dailySpan(*likely))
                              .toStdString(),
                  .readings = readingsBehind(analysis, points),
                  .provisional = true,
                  .remedy = Remedy::UseLikelySleep,
                  .likelySleep = likely};
}

// The judged points that stand out from both their neighbours, the furthest first.
Points outliers(const Analysis& analysis) {
    constexpr std::size_t mostTried = 8;
    const Points all = judgedPoints(analysis);
    std::vector<std::pair<double, std::size_t>> found;
    for (std::size_t i = 0; i < all.size() && all.size() >= 3; ++i) {
        // At either end, the two nearest stand in for the neighbours.
        const std::size_t before = i == 0 ? 2 : i - 1, after = i + 1 == all.size() ? i - 2 : i + 1;
        const auto distance = [&](OptionalNumber Vitals::*pressure) {
            const auto of = [&](std::size_t each) { return *(analysis.points[all[each]].values.*pressure); };
            return std::max(of(i) - std::max(of(before), of(after)), std::min(of(before), of(after)) - of(i));
        };
        const double far = std::max(distance(&Vitals::systolic) / farFromNeighbours.systolic,
                                    distance(&Vitals::diastolic) / farFromNeighbours.diastolic);
        if (far >= 1) found.emplace_back(far, all[i]);
    }
    std::ranges::sort(found, std::greater());
    Points points;
    for (std::size_t i = 0; i < std::min(found.size(), mostTried); ++i)
        points.push_back(found[i].second);
    return points;
}

QString withoutOneReading(Level level) {
    switch (level) {
    case Level::Normal:
        return Rules::tr(
            "One reading decides: without %1 %2, far from its neighbours, the result would be normal pressure.");
    case Level::Elevated:
        return Rules::tr(
            "One reading decides: without %1 %2, far from its neighbours, the result would be elevated pressure.");
    case Level::Hypertensive: break;
    }
    return Rules::tr("One reading decides: without %1 %2, far from its neighbours, the result would be hypertension.");
}

std::optional<Notice> oneReadingDecides(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    if (analysis.homeResult ? !analysis.homeResult->adequate() : !analysis.adequacy.adequate()) return std::nullopt;
    for (const std::size_t point : analysis.whyNoLimits ? Points() : outliers(analysis)) {
        const std::vector<int> readings = readingsBehind(analysis, {point});
        Review without = subject.review;
        for (const int number : readings)
            for (const std::size_t copy : copiesOf(subject.study, number - 1))
                without.exclusions.try_emplace(static_cast<int>(copy) + 1);
        // Levels are compared rather than outcomes, because a study with only just enough readings has no verdict once
        // one is left out. It still points to a level.
        const std::optional<Level> level = analyze(subject.study, without, subject.patient).verdict.pointsTo;
        if (!level || level == analysis.verdict.pointsTo) continue;
        const Vitals& values = analysis.points[point].values;
        const QString text =
            withoutOneReading(*level).arg(pair(values.systolic, values.diastolic), whenOf(analysis, {point}));
        return Notice{
            .text = (text + diaryNear(subject, {point})).toStdString(), .readings = readings, .provisional = true};
    }
    return std::nullopt;
}

std::optional<Notice> replayDisagrees(const Case& subject) {
    std::vector<int> readings;
    Pressure sum;
    for (std::size_t i = 0; i < subject.study.readings.size(); ++i) {
        const Reading& reading = subject.study.readings[i];
        if (!subject.analysis.readings[i].valid() || !reading.replayed || !reading.replayed->values.systolic ||
            !reading.replayed->values.diastolic || statusOf(reading) != Status::Valid)
            continue;
        readings.push_back(static_cast<int>(i) + 1);
        sum.systolic += *reading.replayed->values.systolic - *reading.values.systolic;
        sum.diastolic += *reading.replayed->values.diastolic - *reading.values.diastolic;
    }
    const double allowed = replayDifferenceMmHg * static_cast<double>(readings.size());
    const ValueChoice& choice = subject.analysis.values;
    const bool differ = subject.review.settings.values == ValueSource::Weighed
                            ? choice.differThroughout
                            : std::ssize(readings) >= leastReadingsToCompare &&
                                  std::max(std::abs(sum.systolic), std::abs(sum.diastolic)) > allowed;
    if (!differ) return std::nullopt;
    const bool replayCounts = choice.source == ValueSource::Replay;
    Review other = subject.review;
    other.settings.values = replayCounts ? ValueSource::Unit : ValueSource::Replay;
    return Notice{.text =
                      (replayCounts ? Rules::tr("Replay and the unit differ throughout; the replayed values are used.")
                                    : Rules::tr("Replay and the unit differ throughout; the unit's values are used."))
                          .toStdString(),
                  .readings = readings,
                  .provisional = !choice.lacksProfile && turnsOutOtherwise(subject, other),
                  .remedy = Remedy::ChooseValues};
}

std::optional<Notice> noCuffProfile(const Case& subject) {
    const ValueChoice& choice = subject.analysis.values;
    if (!choice.lacksProfile) return std::nullopt;
    QString text = Rules::tr("The unit's values count, since Mesor has no profile of this cuff.");
    if (choice.difference)
        text +=
            ' ' +
            Rules::tr("As a second opinion, replay less the unit is %1 mmHg on average.").arg(pair(choice.difference));
    return Notice{.text = text.toStdString(), .remedy = Remedy::ChooseValues};
}

std::optional<Notice> tooShort(const Case& subject) {
    for (const Shortfall& lack : subject.analysis.adequacy.shortfalls)
        if (lack.requirement == Requirement::ClockHours)
            return Notice{
                .text =
                    (subject.analysis.roundTheClock
                         ? Rules::tr("Several hours of the clock have no valid reading.")
                         : Rules::tr(
                               "Much of the day or night has no valid reading, so there is no mean for the whole day."))
                        .toStdString()};
    return std::nullopt;
}

std::optional<Notice> sleepAssumed(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    const Sleep& sleep = analysis.sleep;
    Points points = judgedPoints(analysis);
    std::erase_if(points, [&](std::size_t point) { return !sleep.isAssumedAt(analysis.points[point].time.instant()); });
    if (analysis.home || points.empty()) return std::nullopt;
    const QString times = assumedSleepTimes(analysis);
    QString text = Rules::tr("Sleep is assumed at %1 where the diary or the file's flags give no night.").arg(times);
    if (sleep.source == SleepSource::Default)
        text = Rules::tr("Sleep is assumed at %1, as no sleep times were entered.").arg(times);
    if (sleep.source == SleepSource::FileTimes)
        text = Rules::tr("Sleep is assumed at %1, as set on the monitor.").arg(times);
    if (sleep.source == SleepSource::NarrowWindows)
        text = Rules::tr("Sleep is assumed in the fixed window %1.").arg(times);
    if (sleepIsEstimated(subject))
        text =
            Rules::tr("Sleep is assumed at %1, as pulse and pressure suggest; no sleep times were entered.").arg(times);
    return Notice{.text = text.toStdString(),
                  .readings = readingsBehind(analysis, points),
                  .remedy =
                      sleep.source == SleepSource::NarrowWindows ? std::nullopt : std::optional(Remedy::EnterDiary)};
}

std::optional<Notice> strayReadings(const Case& subject) {
    const std::vector<int> readings = readingsWith(subject.analysis, Status::Stray);
    if (readings.empty()) return std::nullopt;
    QString text = Rules::tr(
        "%n reading(s) lie far from the others in time and are left out: a test, another wearing, or a clock reset.",
        nullptr, static_cast<int>(readings.size()));
    // What comes after the study is more likely this patient's than what comes before it.
    const Analysis& analysis = subject.analysis;
    const auto veryHighLater = std::ranges::count_if(readings, [&](int number) {
        const Reading& reading = subject.study.readings[number - 1];
        return std::cmp_greater(number, analysis.scope.used.to) && statusOf(reading) == Status::Valid &&
               atOrAbove({*reading.values.systolic, *reading.values.diastolic}, veryHighLevel(subject));
    });
    if (analysis.scope.leavesOutTheLastWearing)
        text += ' ' + Rules::tr("They hold a later wearing, so this may be the previous patient's.");
    if (veryHighLater >= 2) text += ' ' + Rules::tr("Later ones among them are very high.");
    return Notice{.text = text.toStdString(),
                  .readings = readings,
                  .provisional = analysis.scope.leavesOutTheLastWearing || veryHighLater >= 2,
                  .remedy = Remedy::ChooseSpan};
}

std::optional<Notice> laterHomeReadings(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    if (!analysis.homeResult) return std::nullopt;
    Points later;
    for (std::size_t i = 0; i < analysis.points.size(); ++i)
        if (analysis.points[i].valid() && analysis.points[i].time.wall >= analysis.homeResult->week.to)
            later.push_back(i);
    if (later.empty()) return std::nullopt;
    GroupMean since;
    for (const std::size_t point : later)
        since.add(analysis.points[point].values);
    const HomeResult& home = *analysis.homeResult;
    const bool veryHigh = atOrAbove(since.mean, veryHighLevel(subject));
    const bool differ = home.limit && atOrAbove(since.mean, *home.limit) != home.high();
    QString text = Rules::tr("The readings after %1 are too few to judge, so an earlier week is.")
                       .arg(date(home.week.to - oneDay));
    if (veryHigh || differ)
        text +=
            ' ' + (veryHigh ? Rules::tr("They are very high.") : Rules::tr("They lie on the other side of the limit."));
    return Notice{.text = text.toStdString(),
                  .readings = readingsBehind(analysis, later),
                  .provisional = veryHigh || differ,
                  .remedy = Remedy::ChooseSpan};
}

std::optional<Notice> duplicates(const Case& subject) {
    const std::vector<int> readings = readingsWith(subject.analysis, Status::Duplicate);
    if (readings.empty()) return std::nullopt;
    return Notice{.text = Rules::tr("Readings that are in the file twice are counted once.").toStdString(),
                  .readings = readings};
}

std::optional<Notice> generalLimits(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    if (analysis.whyNoLimits || subject.hasOwnLimits()) return std::nullopt;
    if (subject.review.visit.condition == Condition::Dialysis)
        return Notice{
            .text =
                Rules::tr("Mesor has no limits for patients on dialysis, and used the general ones.").toStdString()};
    if (analysis.ageYears >= veryOldAgeYears && !furtherRulesOf(subject.review.settings.guideline).treatedFrom80 &&
        analysis.verdict.pointsTo > Level::Normal)
        return Notice{
            .text =
                Rules::tr("Mesor has no separate limits for this age under this guideline, and used the general ones.")
                    .toStdString()};
    return std::nullopt;
}

} // namespace

const std::vector<Rule>& cautionRules() {
    static const std::vector<Rule> table{
        {"identity-differs", QT_TRANSLATE_NOOP("Rules", "file names someone else"), identityDiffers},
        {"age-differs", QT_TRANSLATE_NOOP("Rules", "file gives another age"), ageDiffers},
        {"file-unclear", QT_TRANSLATE_NOOP("Rules", "file left a question open"), fileUnclear},
        {"signals-outstanding", QT_TRANSLATE_NOOP("Rules", "signals not replayed yet"), signalsOutstanding},
        {"archive-limits", QT_TRANSLATE_NOOP("Rules", "limits from an archive"), limitsFromAnArchive},
        {"several-wearings", QT_TRANSLATE_NOOP("Rules", "one of several wearings"), severalWearings},
        {"zone-unknown", QT_TRANSLATE_NOOP("Rules", "times in UTC"), zoneUnknown},
        {"start-unknown", QT_TRANSLATE_NOOP("Rules", "time of day not known"), startUnknown},
        {"clock-wrong", QT_TRANSLATE_NOOP("Rules", "unit's clock wrong"), clockWrong},
        {"sleep-doubtful", QT_TRANSLATE_NOOP("Rules", "sleep times doubtful"), sleepDoubtful},
        {"one-reading-decides", QT_TRANSLATE_NOOP("Rules", "one reading decides"), oneReadingDecides},
        {"replay-disagrees", QT_TRANSLATE_NOOP("Rules", "replay and unit differ"), replayDisagrees},
        {"no-cuff-profile", QT_TRANSLATE_NOOP("Rules", "unit's values count"), noCuffProfile},
        {"earlier-week", QT_TRANSLATE_NOOP("Rules", "an earlier week judged"), laterHomeReadings},
        {"short", QT_TRANSLATE_NOOP("Rules", "short recording"), tooShort},
        {"date-unknown", QT_TRANSLATE_NOOP("Rules", "date not known"), dateUnknown},
        {"times-unknown", QT_TRANSLATE_NOOP("Rules", "dates without times"), timesUnknown},
        {"sleep-assumed", QT_TRANSLATE_NOOP("Rules", "sleep times assumed"), sleepAssumed},
        {"general-limits", QT_TRANSLATE_NOOP("Rules", "general limits used"), generalLimits},
        {"stray-readings", QT_TRANSLATE_NOOP("Rules", "stray readings left out"), strayReadings},
        {"duplicates", QT_TRANSLATE_NOOP("Rules", "doubled rows counted once"), duplicates},
        {"import-warning", QT_TRANSLATE_NOOP("Rules", "warnings on reading the file"), importWarning},
    };
    return table;
}

} // namespace mesor::rules
