#pragma once

#include "core/rhythm/regression.h"
#include "core/study/adequacy.h"
#include "core/study/applied_limits.h"
#include "core/study/home.h"
#include "core/study/indices.h"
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

/// Fewer readings than this in a period do not make a study without a verdict point anywhere.
inline constexpr int leastReadingsToPointTo = 3;

/// The one result that the screen, the report and every export show.
struct Analysis {
    /// Every time in here is on the corrected clock, so show these and not the study's own.
    PatientClock clock;
    Scope scope;
    Stamp start, end; ///< Of the first and last reading in use.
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
    /// The guideline judges the day alone, and the asleep mean would be hypertension under the default one.
    [[nodiscard]] bool unjudgedNightIsHigh() const {
        return guideline && guideline->awakeOnly && asleep.n >= leastReadingsToPointTo &&
               atOrAbove(*means.asleep, publishedGuidelines().front().hypertension.asleep);
    }
    /// The dip, where the study has enough of both day and night for it to be shown.
    [[nodiscard]] std::optional<Dipping> shownDip() const { return roundTheClock ? dipping : std::nullopt; }
};

/// All the methods from readings to a study. It never fails: what cannot be said is left empty.
Analysis analyze(const Study& study, const Review& review = {}, const Patient& patient = {});

/// By the rules of Mesor 0.1, so that a report signed then keeps its figures. Those rules count every reading, know no
/// naps, fill in no nights, ask for no coverage of the clock, and have no limits for children or home readings.
Analysis analyzeByFirstRules(const Study& study, const Review& review, const Patient& patient);

/// Where hypertension and elevated pressure begin in a period, as far as they do.
std::vector<Pressure> limitsOf(const Analysis& analysis, Pressure Limits::*period);

/// The rows behind M1 and M2, if there is a band.
std::optional<Band> bandInUse(const Review& review, const Analysis& analysis);

} // namespace mesor
