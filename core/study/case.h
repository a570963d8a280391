#pragma once

#include "core/study/analysis.h"

#include <algorithm>

namespace mesor {

/// What a person can do about a caution, or about limits that are missing.
enum class Remedy {
    EnterDiary,
    UseLikelySleep,
    ChooseSpan,
    SetDate,
    ShiftClock,
    ChooseValues,
    EnterDetails,
    CheckIdentity,
    SettleLimits,
    FetchSignals,
    ReplaySignals
};

/// A caution, which says why the figures may mislead, or a finding, which a doctor should see besides the verdict.
struct Notice {
    std::string code;          ///< For other programs. It never changes.
    std::string label;         ///< A few words, in lower case unless they begin with a name.
    std::string text;          ///< A sentence or two.
    std::vector<int> readings; ///< The numbers of the readings behind it.
    bool urgent = false;       ///< For a finding.
    /// For a finding: the pressure itself is high or low, so the study must not be called normal or controlled.
    bool aboutPressure = false;
    /// For a caution: another fair reading of the data would change the outcome or the dipping class.
    bool provisional = false;
    std::optional<Remedy> remedy;
    /// For a finding on the means: the periods that it is about. A home mean counts as the awake one.
    std::vector<Pressure Limits::*> means;
    std::optional<DailySpan> likelySleep; ///< For Remedy::UseLikelySleep.
};

/// The notices' codes, separated by spaces.
inline std::string codesOf(const std::vector<Notice>& notices) {
    std::string codes;
    for (const Notice& notice : notices)
        codes += (codes.empty() ? "" : " ") + notice.code;
    return codes;
}

/// A study with its patient, review and results. makeCase(), in core/interpretation/interpret.h, makes one.
struct Case {
    Patient patient;
    Study study;
    Review review;
    Analysis analysis;
    std::vector<Notice> findings; ///< The urgent ones first.
    std::vector<Notice> cautions; ///< Those that make the verdict provisional first.
    /// For a study that stands signed under Mesor 0.1: its conclusion as it was signed. It has no findings or cautions.
    std::optional<std::string> mesor01Conclusion;

    [[nodiscard]] bool hasOwnLimits() const { return patient.ownLimits || review.settings.archiveLimits; }
    [[nodiscard]] bool urgent() const { return !findings.empty() && findings.front().urgent; }
    [[nodiscard]] bool hasPressureFinding() const { return std::ranges::any_of(findings, &Notice::aboutPressure); }
    [[nodiscard]] bool provisional() const { return !cautions.empty() && cautions.front().provisional; }
    /// The doctor's verdict where there is one, and otherwise Mesor's. Home readings stay home readings.
    [[nodiscard]] Outcome outcome() const {
        return review.verdict && !analysis.home ? review.verdict->outcome : analysis.verdict.outcome;
    }
};

} // namespace mesor
