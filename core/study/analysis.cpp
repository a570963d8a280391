#include "core/study/analysis.h"

namespace mesor {
namespace {

std::optional<Pressure> meanPressure(const PeriodStatistics& statistics) {
    if (statistics.n == 0) return std::nullopt;
    return Pressure{*statistics.mean(Quantity::Systolic), *statistics.mean(Quantity::Diastolic)};
}

void addStatistics(Analysis& result) {
    const auto limits = result.guideline ? std::optional(result.guideline->hypertension) : std::nullopt;
    result.all = summarize(result.points, std::nullopt, limits);
    result.awake = summarize(result.points, Period::Awake, limits);
    result.asleep = summarize(result.points, Period::Asleep, limits);
    result.weighted = weightByHours(result.awake, result.asleep, result.sleep);
    result.hourly = hourlyMeans(result.points);
    result.dipping = dipping(result.awake, result.asleep);
    result.surge = morningSurge(result.points, result.sleep);
    result.aasi = aasi(result.points);

    result.means = {
        .plain = meanPressure(result.all), .awake = meanPressure(result.awake), .asleep = meanPressure(result.asleep)};
    if (const auto& systolic = result.weighted[Quantity::Systolic])
        result.means.fullDay = Pressure{systolic->mean, result.weighted[Quantity::Diastolic]->mean};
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

// Readings from different weeks make no day and no night, and the ambulatory limits are not theirs.
void addHomeFigures(Analysis& result) {
    result.home = true;
    result.verdict.outcome = Outcome::HomeReadings;
    result.guideline.reset();
    result.all = summarize(result.points, std::nullopt, std::nullopt);
    result.awake = summarize(result.points, Period::Awake, std::nullopt);
    result.asleep = summarize(result.points, Period::Asleep, std::nullopt);
    result.hourly = hourlyMeans(result.points);
    result.means.plain = meanPressure(result.all);
    result.adequacy.shortfalls = {{Requirement::OneRecording, 0, 1}};
    for (Circadian& circadian : result.circadian.values)
        circadian.obstacle = FitObstacle::HomeReadings;
    result.bandUse = BandUse::NoneForHome;
}

} // namespace

Analysis analyze(const Study& study, const Review& review, const Patient& patient) {
    const AnalysisSettings& settings = review.settings;
    Analysis result;
    result.clock = clockOf(study);
    result.sleep = findSleep(study, review, result.clock);
    result.readings = screen(study, review, result.sleep);

    const bool repeats = settings.repeats.value_or(study.repeats);
    if (repeats) {
        RepeatPoints averaged = averageRepeats(result.readings);
        result.points = std::move(averaged.points);
        result.groups = std::move(averaged.groups);
    } else {
        result.points = result.readings;
    }
    result.counts = count(result.points);

    if (!study.readings.empty()) result.ageYears = ageYears(patient, study.readings.front().time.wall);
    // A birth date after the study is a mistake, and may well be a child's.
    const bool child = patient.birthDate && result.ageYears.value_or(0) < adultAgeYears;
    result.guideline = patient.ownLimits || child ? patient.ownLimits : settings.guideline;

    if (isHomeSeries(study)) {
        result.adequacy.byRepeatRule = repeats;
        addHomeFigures(result);
        return result;
    }
    addStatistics(result);
    result.adequacy = repeats ? repeatAdequacy(result.counts, result.points, result.groups)
                              : conventionalAdequacy(result.counts, result.awake.n, result.asleep.n);
    result.verdict = judge(result.means, result.guideline, result.adequacy.adequate(), review.officePressure);

    result.harmonics = settings.harmonics;
    for (const Quantity quantity : {Quantity::Systolic, Quantity::Diastolic, Quantity::Pulse, Quantity::Augmentation})
        result.circadian[quantity] = fitQuantity(result.points, quantity, settings.harmonics);
    result.bandUse = settings.band ? BandUse::Chosen : child ? BandUse::NoneForChild : BandUse::BuiltIn;
    if (settings.band)
        addBand(result, *settings.band);
    else if (!child)
        addBand(result, healthyAdultBand(result.sleep, result.clock));
    return result;
}

std::optional<Band> bandInUse(const Review& review, const Analysis& analysis) {
    if (analysis.bandUse == BandUse::BuiltIn) return healthyAdultBand(analysis.sleep, analysis.clock);
    return analysis.bandUse == BandUse::Chosen ? review.settings.band : std::nullopt;
}

Case makeCase(Study study, Review review, Patient patient) {
    Case result{std::move(patient), std::move(study), std::move(review)};
    result.analysis = analyze(result.study, result.review, result.patient);
    return result;
}

} // namespace mesor
