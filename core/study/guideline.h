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
    std::optional<Pressure> office; ///< Hypertension in the office. Without it no pattern is named.
    bool operator==(const Guideline&) const = default;
};

/// ESC 2024 (the default, "esc") and ACC/AHA 2017 ("acc-aha").
const std::vector<Guideline>& publishedGuidelines();

inline constexpr int adultAgeYears = 16;

} // namespace mesor
