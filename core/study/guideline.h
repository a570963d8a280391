#pragma once

#include <optional>
#include <string>
#include <vector>

namespace mesor {

struct Pressure {
    double systolic = 0;
    double diastolic = 0;
    bool operator==(const Pressure&) const = default;
};

/// A mean is over its limit when either pressure is at or above it.
struct Limits {
    Pressure fullDay;
    Pressure awake;
    Pressure asleep;
    bool operator==(const Limits&) const = default;
};

/// A set of limits: a published one, a clinic's own, or one set for a single patient.
struct Guideline {
    std::string id;
    std::string name;
    Limits hypertension;
    std::optional<Limits> elevated;
    /// Where hypertension begins in the office. Without it, no pattern such as white-coat hypertension is named.
    std::optional<Pressure> office;
    /// The awake mean alone is judged, so a daytime study is complete. The other periods' limits are not used.
    bool awakeOnly = false;

    /// Where hypertension begins in a period, such as `&Limits::asleep`. Empty for one that is not judged.
    [[nodiscard]] std::optional<Pressure> limit(Pressure Limits::*period) const {
        return awakeOnly && period != &Limits::awake ? std::nullopt : std::optional(hypertension.*period);
    }
    bool operator==(const Guideline&) const = default;
};

/// The guidelines for adults, from the one table that the window and the command line offer. The first is the default.
const std::vector<Guideline>& publishedGuidelines();

struct OldAgeTarget {
    Pressure awake;
    Pressure office;
};

struct Stage2 {
    const char* setBy; ///< As in "NICE's stage 2".
    Pressure awake;    ///< Where it begins, awake or at home.
};

/// What a published guideline says besides its limits. A study stores its limits, but finds these by the id.
struct FurtherRules {
    std::optional<OldAgeTarget> treatedFrom80;
    std::optional<Stage2> stage2;
    bool awakeLimitHoldsAtHome = false; ///< Otherwise home readings are held to 135/85.
};
/// Looks them up by the guideline's id. A clinic's or a patient's own limits have no further rules.
FurtherRules furtherRulesOf(const Guideline& guideline);

/// Children's limits apply under this age.
inline constexpr int adultAgeYears = 18;
/// From this age a person may choose the adults' guideline instead.
inline constexpr int earliestAdultAgeYears = 16;
/// From this age, guidelines relax the target for a treated patient or leave it to the doctor.
inline constexpr int veryOldAgeYears = 80;

} // namespace mesor
