#pragma once

// This folder checks replay against reference readings on one kind of cuff, and fits that cuff's profile
// (profile_fit.h). It is a check, and never a certification. app/usecases/benching.h gathers the recordings.

#include "core/measure/cuff_profile.h"
#include "core/measure/replay.h"
#include "core/study/guideline.h"

#include <array>
#include <cmath>
#include <string>

namespace mesor {

/// One measurement beside its reference.
struct Comparison {
    std::string name;
    std::string person; ///< Empty where it is not known. Each such measurement is taken for another person's.
    Pressure reference;
    std::optional<Pressure> reading;
    std::optional<Pressure> oscillometric; ///< Without a profile.
};

Comparison compare(std::string name, std::string person, Pressure reference, const Measurement& measurement,
                   const OscillometrySettings& settings);

/// The criterion of AAMI and ISO 81060-2 for the mean error and its SD. Those also ask for 85 people and much else.
inline constexpr double mostMeanErrorMmHg = 5, mostErrorSdMmHg = 8;
inline constexpr std::array errorBoundsMmHg{5, 10, 15};

/// Of reading minus reference.
struct ErrorFigures {
    double mean = 0, meanAbsolute = 0;
    std::optional<double> sd;
    std::array<double, errorBoundsMmHg.size()> percentWithin{};

    [[nodiscard]] bool meetCriterion() const {
        return sd && *sd <= mostErrorSdMmHg && std::abs(mean) <= mostMeanErrorMmHg;
    }
};

struct Agreement {
    int n = 0, answered = 0;
    std::optional<ErrorFigures> systolic, diastolic;

    [[nodiscard]] bool meetsCriterion() const {
        return systolic && systolic->meetCriterion() && diastolic->meetCriterion();
    }
    /// Under ten readings, or under four in five of the recordings, say too little. The rule is ours.
    [[nodiscard]] bool isEnough() const { return answered >= 10 && 5 * answered >= 4 * n; }
    [[nodiscard]] bool passes() const { return isEnough() && meetsCriterion(); }
};

Agreement agreementOf(const std::vector<Comparison>& comparisons);
/// For each person who is known, in the order in which they first appear.
std::vector<std::pair<std::string, Agreement>> agreementByPerson(const std::vector<Comparison>& comparisons);

/// By how much a straight line through the errors rises from the lowest reference to the highest. Empty where chance
/// could explain it: under three standard errors.
std::optional<double> driftOfErrors(const std::vector<Comparison>& comparisons, double Pressure::*pressure);

/// What was checked.
struct Bench {
    std::string model;
    std::vector<Comparison> comparisons;
    bool againstTheUnit = false; ///< The references are the unit's own values.
    bool simulated = false;
    /// The one that the readings were made with or, if they are cross-validated, the one that was fitted.
    std::optional<CuffProfile> profile;
    bool crossValidated = false;
    std::vector<std::string> warnings; ///< From gathering the recordings, a sentence each.
};

} // namespace mesor
