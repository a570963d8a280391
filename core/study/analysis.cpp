#include "core/study/analysis.h"

#include "core/study/corrections.h"

#include <algorithm>

namespace mesor {
namespace {

void addPoints(Analysis& result, const Study& study, const Review& review) {
    result.timesKnown = !study.origin.timesUnknown;
    result.augmentationSite = study.origin.augmentationSite;
    result.augmentationHold = usualHold(study);
    result.values = chooseValues(study, review);
    result.adequacy.byRepeatRule = result.timesKnown && review.settings.repeats.value_or(study.repeats);
    if (result.adequacy.byRepeatRule) {
        RepeatPoints averaged = averageRepeats(result.readings);
        result.points = std::move(averaged.points);
        result.groups = std::move(averaged.groups);
    } else {
        result.points = result.readings;
    }
    result.counts = count(result.points);
    if (result.readings.empty()) return;
    result.start = result.readings[result.scope.used.from].time;
    result.end = result.readings[result.scope.used.to - 1].time;
}

bool coversTheClock(const std::vector<Screened>& points) {
    std::vector<double> hours;
    for (const Screened& point : points)
        if (point.valid()) hours.push_back(clockHour(point.time.wall));
    return longestClockGap(std::move(hours)) <= longestGapHours;
}

void addPlainStatistics(Analysis& result) {
    result.all = summarize(result.points, std::nullopt, result.guideline);
    result.awake = summarize(result.points, Period::Awake, result.guideline);
    result.asleep = summarize(result.points, Period::Asleep, result.guideline);
    if (!result.sleep.naps.empty()) result.napping = summarize(result.points, Period::Nap, result.guideline);
    result.hourly = hourlyMeans(result.points);
    result.clockHours =
        static_cast<int>(std::ranges::count_if(result.hourly, [](const HourlyMean& hour) { return hour.n > 0; }));
    result.means.plain = result.all.meanPressure();
}

void addStatistics(Analysis& result) {
    addPlainStatistics(result);
    if (result.roundTheClock)
        result.weighted = weightByHours(result.awake, result.asleep, result.napping, result.sleep);
    result.dipping = dipping(result.awake, result.asleep);
    result.nights = eachNight(result.points, result.sleep, result.clock, result.awake);
    result.firstHour = firstHour(result.points, result.start.instant());
    result.surge = morningSurge(result.points, result.sleep);
    result.aasi = aasi(result.points);

    result.means.awake = result.awake.meanPressure();
    result.means.asleep = result.asleep.meanPressure();
    if (const auto& systolic = result.weighted[Quantity::Systolic])
        result.means.fullDay = Pressure{systolic->mean, result.weighted[Quantity::Diastolic]->mean};
}

Adequacy adequacyOf(const Analysis& result, int clockHours) {
    if (result.adequacy.byRepeatRule) return repeatAdequacy(result.counts, result.points, result.groups);
    if (result.guideline && result.guideline->awakeOnly) return daytimeAdequacy(result.awake.n);
    return conventionalAdequacy(result.counts, result.awake.n, result.asleep.n, clockHours);
}

// The level that a study without a verdict points to. If no limits apply to this patient, it can only point to
// hypertension: by the teenagers' limits for a child, which are the highest that a child can have, and by the general
// guideline for an adult.
std::optional<Level> pointsTo(const Analysis& result, const AnalysisSettings& settings) {
    PeriodMeans means = result.means;
    if (result.awake.n < leastReadingsToPointTo) means.awake = means.fullDay = std::nullopt;
    if (result.asleep.n < leastReadingsToPointTo) means.asleep = means.fullDay = std::nullopt;
    if (result.guideline) return judge(means, result.guideline, false, std::nullopt).pointsTo;
    const Guideline highest =
        result.child && result.whyNoLimits != WhyNoLimits::BornAfterStudy ? teenGuideline() : settings.guideline;
    const std::optional<Level> level = judge(means, highest, false, std::nullopt).pointsTo;
    return level == Level::Hypertensive ? level : std::nullopt;
}

Circadian fitQuantity(const std::vector<Screened>& points, Quantity quantity, int harmonics) {
    std::vector<double> hours, values;
    for (const Screened& point : points)
        if (const auto value = point.valid() ? valueOf(point.values, quantity) : std::nullopt) {
            hours.push_back(clockHour(point.time.wall));
            values.push_back(*value);
        }
    Circadian circadian{.fit = fitRegression(hours, values, harmonics)};
    if (!circadian.fit) circadian.obstacle = fitObstacle(std::move(hours), harmonics);
    return circadian;
}

void compare(Circadian& circadian, const Curve& upper, const Curve& lower) {
    circadian.band = BandComparison{upper, lower};
    if (!circadian.fit) return;
    circadian.band->above = excess(circadian.fit->curve, upper);
    circadian.band->below = excess(lower, circadian.fit->curve);
}

void addBand(Analysis& result, const Band& band) {
    result.bandName = band.name;
    result.bandPeople = band.people;
    std::vector<double> hours;
    std::vector<std::vector<double>> edges(4);
    for (const BandRow& row : band.rows) {
        hours.push_back(row.hour);
        edges[0].push_back(row.upper.systolic);
        edges[1].push_back(row.lower.systolic);
        edges[2].push_back(row.upper.diastolic);
        edges[3].push_back(row.lower.diastolic);
    }
    const std::vector<Curve> curves = fitCurves(hours, edges, result.harmonics);
    if (curves.empty()) {
        result.bandUse = BandUse::TooCoarse;
        return;
    }
    compare(result.circadian[Quantity::Systolic], curves[0], curves[1]);
    compare(result.circadian[Quantity::Diastolic], curves[2], curves[3]);
}

void addRhythm(Analysis& result, const Review& review) {
    const AnalysisSettings& settings = review.settings;
    result.harmonics = settings.harmonics;
    for (const Quantity quantity : {Quantity::Systolic, Quantity::Diastolic, Quantity::Pulse, Quantity::Augmentation})
        result.circadian[quantity] = fitQuantity(result.points, quantity, settings.harmonics);
    result.bandUse = settings.band                        ? BandUse::Chosen
                     : result.child && !result.childNorms ? BandUse::NoneForChild
                                                          : BandUse::BuiltIn;
    if (const std::optional<Band> band = bandInUse(review, result)) addBand(result, *band);
}

// Home readings are spread over days or weeks, so they get no day and night, no curve and no ambulatory limits.
void addHomeFigures(Analysis& result) {
    result.home = true;
    result.verdict.outcome = Outcome::HomeReadings;
    result.guideline.reset();
    addPlainStatistics(result);
    result.adequacy.shortfalls = {{Requirement::OneRecording, 0, 1}};
    for (Circadian& circadian : result.circadian.values)
        circadian.obstacle = FitObstacle::HomeReadings;
    result.bandUse = BandUse::NoneForHome;
}

void addHomeVerdict(Analysis& result, const ChosenSpan& span, const std::optional<Guideline>& guideline,
                    bool ownLimits) {
    std::optional<Pressure> limit;
    if (guideline)
        limit =
            ownLimits || furtherRulesOf(*guideline).awakeLimitHoldsAtHome ? guideline->hypertension.awake : homeLimit;
    result.homeResult = judgeHomeReadings(result.points, span, limit);
    if (result.homeResult && !result.timesKnown) result.homeResult->morning = result.homeResult->evening = {};
    if (!result.homeResult || result.homeResult->statistics.n < leastReadingsToPointTo) return;
    if (const std::optional<bool> high = result.homeResult->high())
        result.verdict.pointsTo = *high ? Level::Hypertensive : Level::Normal;
    else if (atOrAbove(*result.homeResult->statistics.meanPressure(), homeLimit))
        result.verdict.pointsTo = Level::Hypertensive;
}

Sleep sleepWithin(Positions used, const Study& study, const Review& review, const PatientClock& clock) {
    if (used.to - used.from == study.readings.size()) return findSleep(study, review, clock);
    const auto at = [&](std::size_t position) {
        return study.readings.begin() + static_cast<std::ptrdiff_t>(position);
    };
    return findSleep({.readings = {at(used.from), at(used.to)}, .sleepTimes = study.sleepTimes}, review, clock);
}

Analysis analyzeCorrected(const Study& study, const Review& review, const Patient& patient) {
    Analysis result;
    result.clock = clockOf(study);
    result.scope = findScope(study, review);
    result.sleep = sleepWithin(result.scope.used, study, review, result.clock);
    result.readings = screen(study, review, result.sleep);
    setAsideOutside(result.readings, result.scope, study, review, result.sleep);
    setAsideDuplicates(result.readings, study);
    addPoints(result, study, review);

    // A file that a person has said is this patient's may give what their record lacks.
    Patient judged = patient;
    if (review.identityConfirmed && study.origin.named && !patient.birthDate) {
        judged.birthDate = study.origin.named->birthDate;
        if (patient.sex == Sex::Unknown) judged.sex = study.origin.named->sex;
    }
    const AppliedLimits limits = chooseLimits(judged, review, study.origin, result.start.wall, result.scope.kind);
    result.ageYears = limits.ageYears;
    result.child = limits.child;
    result.childNorms = limits.norms;
    result.guideline = limits.guideline;
    result.whyNoLimits = limits.whyNone;
    if (result.scope.kind == StudyKind::Home) {
        addHomeFigures(result);
        addHomeVerdict(result, review.settings.span, limits.guideline,
                       patient.ownLimits || review.settings.archiveLimits);
        return result;
    }
    result.roundTheClock = coversTheClock(result.points);
    addStatistics(result);
    result.adequacy = adequacyOf(result, result.clockHours);
    result.verdict = judge(result.means, result.guideline, result.adequacy.adequate(), review.officePressure);
    if (!result.adequacy.adequate() || !result.guideline) result.verdict.pointsTo = pointsTo(result, review.settings);
    addRhythm(result, review);
    return result;
}

} // namespace

Analysis analyze(const Study& study, const Review& review, const Patient& patient) {
    Analysis result = review.clock.total() == Seconds{0}
                          ? analyzeCorrected(study, review, patient)
                          : analyzeCorrected(corrected(study, review.clock), review, patient);
    result.central = summarizeCentral(study, result.readings);
    return result;
}

Analysis analyzeAsMesor01(const Study& study, const Review& review, const Patient& patient) {
    Analysis result;
    result.clock = clockOf(study);
    result.scope.chosen = result.scope.used = {0, study.readings.size()};
    result.sleep = statedSleep(study, review, result.clock);
    result.readings = screen(study, review, result.sleep);
    addPoints(result, study, review);

    result.ageYears = ageYears(patient, result.start.wall);
    result.child = patient.birthDate && result.ageYears.value_or(0) < earliestAdultAgeYears;
    result.guideline = patient.ownLimits || result.child ? patient.ownLimits : review.settings.guideline;
    if (isMostlyPauses(study)) {
        result.scope.kind = StudyKind::Home;
        addHomeFigures(result);
        return result;
    }
    result.roundTheClock = true;
    addStatistics(result);
    result.adequacy = adequacyOf(result, static_cast<int>(result.hourly.size()));
    result.verdict = judge(result.means, result.guideline, result.adequacy.adequate(), review.officePressure);
    if (!result.adequacy.adequate()) result.verdict.pointsTo.reset();
    addRhythm(result, review);
    return result;
}

std::vector<Pressure> limitsOf(const Analysis& analysis, Pressure Limits::*period) {
    const std::optional<Guideline>& guideline = analysis.guideline;
    if (!guideline || !guideline->limit(period)) return {};
    if (!guideline->elevated) return {*guideline->limit(period)};
    return {*guideline->limit(period), (*guideline->elevated).*period};
}

std::optional<Band> bandInUse(const Review& review, const Analysis& analysis) {
    if (analysis.bandUse != BandUse::BuiltIn)
        return analysis.bandUse == BandUse::Chosen ? review.settings.band : std::nullopt;
    return analysis.childNorms ? childBand(*analysis.childNorms, analysis.sleep, analysis.clock)
                               : healthyAdultBand(analysis.sleep, analysis.clock);
}

} // namespace mesor
