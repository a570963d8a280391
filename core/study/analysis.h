#pragma once

// This folder works out what a study's readings say. A Study (study.h) holds the readings as they were received, and a
// Review (review.h) holds everything that people have added. analyze() makes one Analysis from these and the Patient.
// It is a pure function, and uses no Qt.
//
// The steps run in this order. corrections.h puts the clock right, and scope.h picks the readings that belong to the
// study. sleep.h finds when the patient slept, screening.h decides which readings count, and repeats.h averages
// repeated attempts. The resulting "points" are what every figure is made of. applied_limits.h chooses the patient's
// limits, statistics.h and indices.h compute the figures, adequacy.h says whether there are enough readings, and
// verdict.h compares the means with the limits. Readings from a home monitor are judged by home.h instead.
//
// Last, a 24-hour curve is fitted to the points with core/rhythm, and compared with a band of normal pressures
// (band.h). Here and in the report, X is the patient's curve, and M1 and M2 are the curves of the band's upper and
// lower edges.

#include "core/rhythm/regression.h"
#include "core/study/adequacy.h"
#include "core/study/applied_limits.h"
#include "core/study/central.h"
#include "core/study/home.h"
#include "core/study/indices.h"
#include "core/study/verdict.h"
#include "core/study/witnesses.h"

namespace mesor {

/// Compares X, the curve fitted to one of the patient's pressures, with the normal band.
struct BandComparison {
    Curve upper;  ///< M1
    Curve lower;  ///< M2
    Excess above; ///< Where X is above M1. If X could not be fitted, it has no spans and means nothing.
    Excess below; ///< Where X is below M2.
};

struct Circadian {
    std::optional<Regression> fit;
    std::optional<FitObstacle> obstacle; ///< Why there is no fit.
    std::optional<BandComparison> band;  ///< For systolic and diastolic only.
};

enum class BandUse { BuiltIn, Chosen, NoneForChild, TooCoarse, NoneForHome };

/// A study that gets no verdict may still point to a level. A period counts towards that only if it has this many
/// readings.
inline constexpr int leastReadingsToPointTo = 3;

/// The one result that the screen, the report and every export show.
struct Analysis {
    /// Every time in here is on the corrected clock, so show these and not the study's own.
    PatientClock clock;
    Scope scope;
    Stamp start, end; ///< Of the first and last reading in use.
    Sleep sleep;
    /// One entry for each reading of the study, in the same order.
    std::vector<Screened> readings;
    /// What the figures are made of: the readings, or with repeats their averages.
    std::vector<Screened> points;
    /// In a study with repeats, the attempts behind each point. Otherwise empty.
    std::vector<RepeatGroup> groups;

    /// Separate readings over days or weeks, as from a home monitor. Whatever needs a 24-hour study is then left empty.
    bool home = false;
    /// False for a diary of dates alone, whose readings stand at noon. That time must not be shown.
    bool timesKnown = true;
    Counts counts; ///< Counts the points, not the single attempts.
    Adequacy adequacy;
    int clockHours = 0; ///< How many of the clock's 24 hours have a valid reading.
    /// No gap on the clock is over eight hours. Otherwise there is no 24-hour mean, and the dip is not shown.
    bool roundTheClock = false;
    PeriodStatistics all, awake, asleep, napping;
    PerQuantity<std::optional<Weighted>> weighted;
    std::array<HourlyMean, 24> hourly;
    std::optional<Dipping> dipping;
    std::vector<Night> nights;
    std::optional<FirstHour> firstHour;
    MorningSurge surge;
    std::optional<double> aasi;
    AugmentationSite augmentationSite = AugmentationSite::Brachial;
    std::optional<Hold> augmentationHold;
    std::optional<CentralSummary> central;
    ValueChoice values;

    int harmonics = 2;
    PerQuantity<Circadian> circadian; ///< Systolic, diastolic, pulse and augmentation are fitted.
    BandUse bandUse = BandUse::BuiltIn;
    std::string bandName;
    std::optional<int> bandPeople;

    std::optional<int> ageYears;
    bool child = false;
    std::optional<ChildNorms> childNorms;
    std::optional<Guideline> guideline; ///< The limits that were applied. Home readings have theirs in `homeResult`.
    std::optional<WhyNoLimits> whyNoLimits;
    PeriodMeans means;
    Verdict verdict;
    std::optional<HomeResult> homeResult;

    [[nodiscard]] bool dateKnown() const { return !isPlaceholderDate(start.wall); }
    /// True if the guideline judges only the awake mean, but the asleep mean would be hypertension under the default
    /// guideline.
    [[nodiscard]] bool unjudgedNightIsHigh() const {
        return guideline && guideline->awakeOnly && asleep.n >= leastReadingsToPointTo &&
               atOrAbove(*means.asleep, publishedGuidelines().front().hypertension.asleep);
    }
    /// The dip, where the study has enough of both day and night for it to be shown.
    [[nodiscard]] std::optional<Dipping> shownDip() const { return roundTheClock ? dipping : std::nullopt; }
};

/// Works out every figure and the verdict. It never fails: what cannot be said is left empty.
Analysis analyze(const Study& study, const Review& review = {}, const Patient& patient = {});

/// By the rules of Mesor 0.1, so that a report signed then keeps its figures. Those rules set no stray or doubled
/// reading aside, know no naps, assume no sleep for a night that the diary lacks, ask for no coverage of the clock, and
/// have no limits for children or home readings.
Analysis analyzeAsMesor01(const Study& study, const Review& review, const Patient& patient);

/// The limits for hypertension and for elevated pressure in one period, in that order. A limit that the guideline does
/// not set is left out.
std::vector<Pressure> limitsOf(const Analysis& analysis, Pressure Limits::*period);

/// The normal band that the analysis used, if any. M1 and M2 are fitted to its rows.
std::optional<Band> bandInUse(const Review& review, const Analysis& analysis);

} // namespace mesor
