#pragma once

#include "core/study/adequacy.h"
#include "core/study/indices.h"
#include "core/study/patient.h"
#include "core/study/regression.h"
#include "core/study/verdict.h"

namespace mesor {

/// The regression X of one pressure against the band.
struct BandComparison {
    Curve upper;  ///< M1
    Curve lower;  ///< M2
    Excess above; ///< X > M1. Empty of spans, and meaningless, where there is no X.
    Excess below; ///< X < M2
};

struct Circadian {
    std::optional<Regression> fit;
    std::optional<FitObstacle> obstacle; ///< Why there is no fit.
    std::optional<BandComparison> band;  ///< For systolic and diastolic only.
};

enum class BandUse { BuiltIn, Chosen, NoneForChild, TooCoarse, NoneForHome };

/// The one result that the screen, the report and every export show.
struct Analysis {
    PatientClock clock;
    Sleep sleep;
    /// One entry a reading of the study.
    std::vector<Screened> readings;
    /// What the figures are made of: the readings, or with repeats their averages.
    std::vector<Screened> points;
    std::vector<RepeatGroup> groups; ///< One a point, with repeats only.

    /// Separate readings over days or weeks, as from a home monitor. Whatever needs a 24-hour study is then left empty.
    bool home = false;
    Counts counts; ///< Of the points.
    Adequacy adequacy;
    PeriodStatistics all, awake, asleep;
    PerQuantity<std::optional<Weighted>> weighted;
    std::array<HourlyMean, 24> hourly;
    std::optional<Dipping> dipping;
    MorningSurge surge;
    std::optional<double> aasi;

    int harmonics = 2;
    PerQuantity<Circadian> circadian; ///< Systolic, diastolic, pulse and augmentation are fitted.
    BandUse bandUse = BandUse::BuiltIn;
    std::string bandName;
    std::optional<int> bandPeople;

    std::optional<int> ageYears;
    std::optional<Guideline> guideline; ///< The limits that were applied.
    PeriodMeans means;
    Verdict verdict;
};

/// All the methods from readings to a study. It never fails: what cannot be said is left empty.
Analysis analyze(const Study& study, const Review& review = {}, const Patient& patient = {});

/// The rows behind M1 and M2, if there is a band.
std::optional<Band> bandInUse(const Review& review, const Analysis& analysis);

/// A study with all that belongs to it.
struct Case {
    Patient patient;
    Study study;
    Review review;
    Analysis analysis;
};
Case makeCase(Study study, Review review = {}, Patient patient = {});

} // namespace mesor
