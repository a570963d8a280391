// What a doctor should see besides the verdict. docs/reference/interpretation.md gives each rule's source, or marks it
// as ours.

#include "core/interpretation/rule.h"
#include "core/wording/labels.h"

namespace mesor::rules {
namespace {

using namespace wording;

// The low levels are for adults. A healthy child's means often lie under them, so a child's own table is used.
constexpr double lowChildPercentile = 1;
// How far above a child's limit a mean is very high.
constexpr double childVeryHighMarginMmHg = 30;
// How far above the rest of the study a run of very high readings must lie to be an episode.
constexpr double episodeRiseMmHg = 40;
constexpr int leastReadingsForAMean = 3, leastPulsesForSteps = 6, leastReadingsInANight = 5;
constexpr double irregularShare = 0.25;
constexpr int daysLookedBack = 30;
// How far under the level of a slow mean successive pulses must lie to be an episode.
constexpr double slowEpisodeMarginPerMinute = 10;

/// A mean that findings are looked for in.
struct PeriodMean {
    QString words; ///< As in "120/80 awake".
    Pressure mean;
    Pressure Limits::*limits;
    PeriodNorms ChildNorms::*norms;
    std::optional<Period> period; ///< Empty for 24 hours.
};

std::vector<PeriodMean> meansOf(const Analysis& analysis) {
    std::vector<PeriodMean> means;
    const auto add = [&](const std::optional<Pressure>& mean, PeriodMean entry) {
        if (!mean) return;
        entry.mean = *mean;
        means.push_back(std::move(entry));
    };
    if (analysis.homeResult) {
        const std::optional<Pressure> judged = analysis.homeResult->statistics.meanPressure();
        add(judged ? judged : analysis.homeResult->firstDay.meanPressure(),
            {Rules::tr("at home"), {}, &Limits::awake, &ChildNorms::awake, Period::Awake});
    }
    add(analysis.means.fullDay, {Rules::tr("over 24 hours"), {}, &Limits::fullDay, &ChildNorms::fullDay, std::nullopt});
    add(analysis.means.awake, {Rules::tr("awake"), {}, &Limits::awake, &ChildNorms::awake, Period::Awake});
    add(analysis.means.asleep, {Rules::tr("asleep"), {}, &Limits::asleep, &ChildNorms::asleep, Period::Asleep});
    return means;
}

std::vector<int> readingsOf(const Analysis& analysis, const std::vector<PeriodMean>& means) {
    return readingsBehind(analysis, means.size() == 1 && means.front().period
                                        ? judgedPoints(analysis, *means.front().period)
                                        : judgedPoints(analysis));
}

std::vector<Pressure Limits::*> periodsOf(const std::vector<PeriodMean>& means) {
    std::vector<Pressure Limits::*> periods(means.size());
    std::ranges::transform(means, periods.begin(), &PeriodMean::limits);
    return periods;
}

bool isAwake(const Analysis& analysis, const Screened& point) {
    return analysis.home || point.period == Period::Awake;
}

bool isPregnant(const Case& subject) {
    return subject.review.visit.condition == Condition::Pregnancy;
}

// The level from which this mean is very high. A child gets a margin above its own limit where that is lower, because
// the adults' level would let a child's emergency pass.
Pressure veryHighLevelOfMean(const Case& subject, const PeriodMean& mean) {
    const Analysis& analysis = subject.analysis;
    const Pressure general = veryHighLevel(subject);
    if (!analysis.child || analysis.whyNoLimits == WhyNoLimits::BornAfterStudy) return general;
    const Guideline limits = analysis.childNorms && analysis.ageYears < teenAgeYears
                                 ? childGuideline(*analysis.childNorms)
                                 : teenGuideline();
    const Pressure limit = limits.hypertension.*mean.limits;
    return {std::min(general.systolic, limit.systolic + childVeryHighMarginMmHg),
            std::min(general.diastolic, limit.diastolic + childVeryHighMarginMmHg)};
}

const PeriodStatistics& awakeStatistics(const Analysis& analysis) {
    return analysis.homeResult ? analysis.homeResult->statistics : analysis.awake;
}

Points joined(const std::vector<Points>& runs) {
    Points all;
    for (const Points& run : runs)
        all.insert(all.end(), run.begin(), run.end());
    return all;
}

QString otherEpisodes(const std::vector<Points>& runs) {
    return runs.size() > 1 ? ' ' + Rules::tr("There were such readings at another time too.") : QString();
}

std::size_t highestOf(const Analysis& analysis, const Points& points) {
    return std::ranges::max(points, {}, [&](std::size_t point) { return *analysis.points[point].values.systolic; });
}

std::optional<Notice> veryHigh(const Case& subject) {
    std::vector<PeriodMean> means = meansOf(subject.analysis);
    std::erase_if(means,
                  [&](const PeriodMean& each) { return !atOrAbove(each.mean, veryHighLevelOfMean(subject, each)); });
    if (means.empty()) return std::nullopt;
    const PeriodMean worst = std::ranges::max(means, {}, [](const PeriodMean& each) { return each.mean.systolic; });
    const std::vector<int> readings = readingsOf(subject.analysis, means);
    const QString quoted = wholePair(worst.mean, limitsOf(subject.analysis, worst.limits));
    const Pressure level = veryHighLevelOfMean(subject, worst);
    QString text = Rules::tr("Very high for a child: the mean is %1 %2.").arg(quoted, worst.words);
    if (level == veryHighLevel(subject))
        text = (atOrAbove({worst.mean.systolic, 0}, level)
                    ? Rules::tr("Very high: the mean is %1 %2, at or above %3.")
                    : Rules::tr("Very high diastolic: the mean is %1 %2, at or above %3."))
                   .arg(quoted, worst.words, pair(level));
    if (std::ssize(readings) < leastReadingsForAMean) text += ' ' + Rules::tr("It rests on very few readings.");
    if (const Points all = judgedPoints(subject.analysis); !all.empty()) {
        const std::size_t peak = highestOf(subject.analysis, all);
        const Vitals& values = subject.analysis.points[peak].values;
        if (const QString noted = diaryNear(subject, {peak}); !noted.isEmpty())
            text += ' ' +
                    Rules::tr("It reached %1 %2.")
                        .arg(pair(values.systolic, values.diastolic), whenOf(subject.analysis, {peak})) +
                    noted;
    }
    return Notice{.text = text.toStdString(),
                  .readings = readings,
                  .urgent = true,
                  .aboutPressure = true,
                  .means = periodsOf(means)};
}

QString highRunsInWords(const Case& subject, const std::vector<Points>& runs) {
    const Analysis& analysis = subject.analysis;
    const Pressure level = veryHighLevel(subject);
    const auto peakOf = [&](const Points& run) { return analysis.points[highestOf(analysis, run)].values; };
    const Points worst = std::ranges::max(runs, {}, [&](const Points& run) { return *peakOf(run).systolic; });
    return Rules::tr("Successive readings reached %1 systolic or %2 diastolic %3, up to %4.")
               .arg(measured(level.systolic), measured(level.diastolic), whenOf(analysis, worst),
                    pair(peakOf(worst).systolic, peakOf(worst).diastolic)) +
           diaryNear(subject, worst) + otherEpisodes(runs);
}

std::optional<Notice> highReadings(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    const Pressure level = veryHighLevel(subject);
    if (!analysis.means.plain) return std::nullopt;
    // In pregnancy the level itself matters, however little it stands out.
    const double least = isPregnant(subject) ? 0 : analysis.means.plain->systolic + episodeRiseMmHg;
    const std::vector<Points> runs = runsOf(analysis, 2, [&](const Screened& point) {
        return *point.values.systolic >= least && atOrAbove({*point.values.systolic, *point.values.diastolic}, level);
    });
    if (runs.empty() || veryHigh(subject)) return std::nullopt;
    return Notice{.text = highRunsInWords(subject, runs).toStdString(),
                  .readings = readingsBehind(analysis, joined(runs)),
                  .urgent = isPregnant(subject),
                  .aboutPressure = true};
}

// Only a diary's latest week is judged, and a crisis just before it must not pass as "normal at home".
std::optional<Notice> highEarlier(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    if (!analysis.homeResult || veryHigh(subject)) return std::nullopt;
    const WallSpan before{analysis.homeResult->week.from - daysLookedBack * oneDay, analysis.homeResult->week.from};
    std::vector<Points> runs(1);
    for (std::size_t i = 0; i < analysis.points.size(); ++i) {
        const Screened& point = analysis.points[i];
        if (!point.valid() || !before.contains(point.time.wall)) continue;
        if (atOrAbove({*point.values.systolic, *point.values.diastolic}, veryHighLevel(subject)))
            runs.back().push_back(i);
        else
            runs.emplace_back();
    }
    std::erase_if(runs, [](const Points& run) { return run.size() < 2; });
    if (runs.empty()) return std::nullopt;
    return Notice{.text = Rules::tr("Before the days judged: %1").arg(highRunsInWords(subject, runs)).toStdString(),
                  .readings = readingsBehind(analysis, joined(runs)),
                  .aboutPressure = true};
}

std::optional<Notice> stage2(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    const std::optional<Stage2> stage = furtherRulesOf(subject.review.settings.guideline).stage2;
    if (!stage || analysis.child || analysis.whyNoLimits || subject.hasOwnLimits()) return std::nullopt;
    for (const PeriodMean& each : meansOf(analysis)) {
        if (each.period != Period::Awake || !atOrAbove(each.mean, stage->awake)) continue;
        const std::vector<int> readings = readingsOf(analysis, {each});
        if (std::ssize(readings) < leastReadingsForAMean) continue;
        const QString text = Rules::tr("The mean of %1 %2 is in %4's stage 2, which begins at %3.")
                                 .arg(wholePair(each.mean, limitsOf(analysis, each.limits)), each.words,
                                      pair(stage->awake), stage->setBy);
        return Notice{.text = text.toStdString(), .readings = readings};
    }
    return std::nullopt;
}

// The levels under which a mean is low, with 0 where there is none. The published levels are for 24-hour studies of
// adults, and a treated adult's home mean is held to the awake one. A child with a row in the table of norms gets a
// percentile from it. Everyone else from five years up gets only the urgent level.
Pressure lowLevel(const Case& subject, const PeriodMean& mean) {
    const Analysis& analysis = subject.analysis;
    const AlertLevels& alerts = subject.review.settings.alerts;
    if (analysis.child && analysis.ageYears.value_or(teenAgeYears) < youngestAgeYears) return {};
    const double urgent = mean.period == Period::Awake ? alerts.urgentLowAwakeSystolic : 0;
    if (analysis.childNorms)
        return {std::max(urgent, ((*analysis.childNorms).*mean.norms).systolic.valueAtPercentile(lowChildPercentile)),
                0};
    const bool treated = subject.review.treated.value_or(false);
    if (analysis.child || (analysis.home && !treated) || isPregnant(subject)) return {urgent, 0};
    const Pressure level = Limits{{alerts.lowFullDaySystolic, alerts.lowFullDayDiastolic},
                                  {alerts.lowAwakeSystolic, alerts.lowAwakeDiastolic},
                                  {alerts.lowAsleepSystolic, alerts.lowAsleepDiastolic}}.*
                           mean.limits;
    return {std::max(urgent, level.systolic), treated ? level.diastolic : 0};
}

std::optional<Notice> lowMean(const Case& subject) {
    const auto under = [](double value, double level) { return value < level - boundaryTolerance; };
    const double urgentLevel = subject.review.settings.alerts.urgentLowAwakeSystolic;
    std::vector<PeriodMean> low = meansOf(subject.analysis);
    const auto lowSystolic = [&](const PeriodMean& each) {
        return under(each.mean.systolic, lowLevel(subject, each).systolic);
    };
    std::erase_if(low, [&](const PeriodMean& each) {
        return !lowSystolic(each) && !under(each.mean.diastolic, lowLevel(subject, each).diastolic);
    });
    if (low.empty()) return std::nullopt;
    // The one to quote comes first: a low systolic before a low diastolic, and awake before the other periods.
    std::ranges::stable_sort(
        low, {}, [&](const PeriodMean& each) { return std::pair(!lowSystolic(each), each.period != Period::Awake); });
    const PeriodMean& first = low.front();
    const bool anySystolic = lowSystolic(first);
    Notice notice{.urgent = first.period == Period::Awake && under(first.mean.systolic, urgentLevel),
                  .aboutPressure = true,
                  .means = periodsOf(low)};
    const QString sentence = notice.urgent                 ? Rules::tr("Very low: the mean is %1 %2.")
                             : subject.analysis.childNorms ? Rules::tr("Low for sex and height: the mean is %1 %2.")
                             : anySystolic                 ? Rules::tr("Low: the mean is %1 %2.")
                                           : Rules::tr("Diastolic is low on treatment: the mean is %1 %2.");
    if (notice.urgent) notice.label = Rules::tr("very low pressure").toStdString();
    if (!anySystolic) notice.label = Rules::tr("low diastolic pressure").toStdString();
    QStringList others;
    for (std::size_t i = 1; i < low.size(); ++i)
        others << low[i].words;
    const QString quoted =
        sentence.arg(wholePair(first.mean, {lowLevel(subject, first), {urgentLevel, 0}}), first.words);
    notice.text =
        (others.isEmpty() ? quoted : quoted + ' ' + Rules::tr("It is also low %1.").arg(listed(others))).toStdString();
    notice.readings = readingsOf(subject.analysis, low);
    return notice;
}

std::optional<Notice> lowReadings(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    const AlertLevels& alerts = subject.review.settings.alerts;
    if (analysis.child && analysis.ageYears.value_or(teenAgeYears) < teenAgeYears) return std::nullopt;
    const auto runsUnder = [&](double level, std::size_t least) {
        return runsOf(analysis, least, [&](const Screened& point) {
            // Naps count too, because a patient who feels faint lies down and writes "nap" in the diary.
            return (isAwake(analysis, point) || point.period == Period::Nap) && *point.values.systolic < level;
        });
    };
    std::vector<Points> runs = runsUnder(alerts.lowReadingSystolic, 2);
    const bool urgent = !runs.empty();
    // Without the symptom, these looser rules would mark a third of ordinary studies.
    if (!urgent && subject.review.visit.indication == Indication::DizzinessOrFainting) {
        runs = runsUnder(alerts.dizzyReadingSystolic, 1);
        if (joined(runs).size() < 2) runs = runsUnder(alerts.lowReadingSystolic, 1);
    }
    if (runs.empty()) return std::nullopt;
    const auto lowestOf = [&](const Points& run) {
        const auto systolic = [&](std::size_t point) { return *analysis.points[point].values.systolic; };
        return systolic(std::ranges::min(run, {}, systolic));
    };
    const Points worst = std::ranges::min(runs, {}, lowestOf);
    const QString sentence =
        urgent ? Rules::tr("Systolic stayed under %3 %2, and fell to %1.")
                     .arg(number(lowestOf(worst)), whenOf(analysis, worst), measured(alerts.lowReadingSystolic))
               : Rules::tr("Systolic fell to %1 %2, in a study made for dizziness or fainting.")
                     .arg(number(lowestOf(worst)), whenOf(analysis, worst));
    return Notice{.text = (sentence + diaryNear(subject, worst) + otherEpisodes(runs)).toStdString(),
                  .readings = readingsBehind(analysis, joined(runs)),
                  .urgent = urgent,
                  .aboutPressure = true};
}

std::optional<Notice> highFirstHour(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    const AlertLevels& alerts = subject.review.settings.alerts;
    const Pressure level{alerts.firstHourSystolic, alerts.firstHourDiastolic};
    const std::optional<FirstHour>& hour = analysis.firstHour;
    // The first hour needs two readings to make an average. In a study with repeats one point is enough, since it is
    // already an average.
    if (!hour || !analysis.guideline || hour->first.n < (analysis.groups.empty() ? 2 : 1) ||
        hour->rest.n < leastReadingsForAMean)
        return std::nullopt;
    const Pressure limit = analysis.guideline->hypertension.awake;
    if (!atOrAbove(hour->first.mean, level) || atOrAbove(hour->rest.mean, limit)) return std::nullopt;
    Points points = judgedPoints(analysis, Period::Awake);
    const Interval first{analysis.start.instant(), analysis.start.instant() + oneHour};
    std::erase_if(points, [&](std::size_t point) { return !first.contains(analysis.points[point].time.instant()); });
    const QString text =
        Rules::tr("The first hour averages %1, and the rest of the awake time %2, which is under the limit.")
            .arg(wholePair(hour->first.mean, {level}), wholePair(hour->rest.mean, {limit}));
    return Notice{.text = (text + diaryNear(subject, points)).toStdString(),
                  .readings = readingsBehind(analysis, points)};
}

std::optional<Notice> pulseBeyond(const Analysis& analysis, double level, int direction, const QString& sentence) {
    const std::optional<Summary>& pulse = awakeStatistics(analysis).of[Quantity::Pulse];
    if (!pulse || direction * (pulse->mean - level) <= boundaryTolerance) return std::nullopt;
    return Notice{.text = sentence.arg(numberNear(pulse->mean, 0, {level})).toStdString(),
                  .readings = readingsBehind(analysis, judgedPoints(analysis, Period::Awake))};
}

std::optional<Notice> slowPulse(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    const double level = subject.review.settings.alerts.slowPulsePerMinute,
                 episode = level - slowEpisodeMarginPerMinute;
    if (auto mean =
            pulseBeyond(analysis, level, -1, Rules::tr("The pulse is slow: %1 a minute on average while awake.")))
        return mean;
    const std::vector<Points> runs = runsOf(analysis, 2, [&](const Screened& point) {
        return isAwake(analysis, point) && point.values.pulse.value_or(episode) < episode;
    });
    if (runs.empty()) return std::nullopt;
    const auto pulseAt = [&](std::size_t point) { return *analysis.points[point].values.pulse; };
    const auto lowestOf = [&](const Points& run) { return pulseAt(std::ranges::min(run, {}, pulseAt)); };
    const Points worst = std::ranges::min(runs, {}, lowestOf);
    const QString text = Rules::tr("The pulse stayed under %1 a minute %2, and fell to %3.")
                             .arg(measured(episode), whenOf(analysis, worst), number(lowestOf(worst)));
    return Notice{.text = (text + diaryNear(subject, worst) + otherEpisodes(runs)).toStdString(),
                  .readings = readingsBehind(analysis, joined(runs))};
}

std::optional<Notice> fastPulse(const Case& subject) {
    if (subject.analysis.child) return std::nullopt;
    return pulseBeyond(subject.analysis, subject.review.settings.alerts.fastPulsePerMinute, +1,
                       Rules::tr("The pulse is fast: %1 a minute on average while awake."));
}

std::optional<Notice> unevenPulse(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    const std::vector<int> all = readingsBehind(analysis, judgedPoints(analysis));
    std::vector<int> marked = all;
    std::erase_if(marked, [&](int number) { return !markedIrregular(subject.study.readings[number - 1]); });
    const auto notice = [](const QString& sentence, const std::vector<int>& readings) {
        return Notice{
            .text = (sentence + ' ' + Rules::tr("An ECG would show the rhythm, and a cuff reads less well meanwhile."))
                        .toStdString(),
            .readings = readings};
    };
    if (marked.size() >= 2 && static_cast<double>(marked.size()) >= irregularShare * static_cast<double>(all.size()))
        return notice(Rules::tr("A quarter or more of the readings are marked as irregular."), marked);
    const std::optional<Summary>& pulse =
        (analysis.homeResult ? analysis.homeResult->statistics : analysis.all).of[Quantity::Pulse];
    if (!pulse || pulse->n < leastPulsesForSteps || pulse->arv < subject.review.settings.alerts.pulseStepPerMinute)
        return std::nullopt;
    return notice(Rules::tr("The pulse is uneven: it changes by %1 a minute between readings on average.")
                      .arg(number(pulse->arv)),
                  all);
}

std::optional<Notice> nightsDiffer(const Case& subject) {
    const Analysis& analysis = subject.analysis;
    std::vector<Night> nights = analysis.nights;
    std::erase_if(nights,
                  [](const Night& night) { return !night.dipPercent || night.asleep.n < leastReadingsInANight; });
    if (nights.size() < 2 || !analysis.roundTheClock) return std::nullopt;
    const auto extremes = std::ranges::minmax(nights, {}, &Night::dipPercent);
    const double least = *extremes.min.dipPercent, most = *extremes.max.dipPercent;
    if (classifyDip(least) == classifyDip(most) || most - least < subject.review.settings.alerts.nightsDifferPoints)
        return std::nullopt;
    Points points = judgedPoints(analysis, Period::Asleep);
    std::erase_if(points, [&](std::size_t point) {
        return std::ranges::none_of(std::array{extremes.min, extremes.max}, [&](const Night& night) {
            return Interval{night.span.from.instant(), night.span.to.instant()}.contains(
                analysis.points[point].time.instant());
        });
    });
    return Notice{.text = Rules::tr("The nights differ: the fall in sleep ranges from %1 % (%2) to %3 % (%4).")
                              .arg(wholeDipPercent(least), name(classifyDip(least)), wholeDipPercent(most),
                                   name(classifyDip(most)))
                              .toStdString(),
                  .readings = readingsBehind(analysis, points)};
}

} // namespace

const std::vector<Rule>& findingRules() {
    static const std::vector<Rule> table{
        {"very-high", QT_TRANSLATE_NOOP("Rules", "very high pressure"), veryHigh},
        {"low-mean", QT_TRANSLATE_NOOP("Rules", "low pressure"), lowMean},
        {"low-readings", QT_TRANSLATE_NOOP("Rules", "low readings"), lowReadings},
        {"high-readings", QT_TRANSLATE_NOOP("Rules", "very high readings"), highReadings},
        {"high-earlier", QT_TRANSLATE_NOOP("Rules", "very high in the weeks before"), highEarlier},
        {"stage-2", QT_TRANSLATE_NOOP("Rules", "stage 2"), stage2},
        {"uneven-pulse", QT_TRANSLATE_NOOP("Rules", "uneven pulse"), unevenPulse},
        {"slow-pulse", QT_TRANSLATE_NOOP("Rules", "slow pulse"), slowPulse},
        {"fast-pulse", QT_TRANSLATE_NOOP("Rules", "fast pulse"), fastPulse},
        {"first-hour", QT_TRANSLATE_NOOP("Rules", "high first hour"), highFirstHour},
        {"nights-differ", QT_TRANSLATE_NOOP("Rules", "nights differ"), nightsDiffer},
    };
    return table;
}

} // namespace mesor::rules
