#pragma once

#include "core/study/guideline.h"
#include "core/study/time.h"

namespace mesor {

enum class Sex { Unknown, Female, Male, Other };

struct Patient {
    std::string code;
    std::string familyName;
    std::string givenName;
    std::optional<std::chrono::year_month_day> birthDate;
    Sex sex = Sex::Unknown;
    /// Limits set for this patient. They replace the study's guideline, and the built-in limits for children too.
    std::optional<Guideline> ownLimits;
    bool operator==(const Patient&) const = default;
};

/// Completed years on that day.
std::optional<int> ageYears(const Patient& patient, WallTime when);

} // namespace mesor
