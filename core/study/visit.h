#pragma once

#include <optional>
#include <string>

namespace mesor {

/// Why the study was made.
enum class Indication {
    SuspectedHypertension,
    SuspectedWhiteCoat,
    SuspectedMasked,
    TreatmentCheck,
    ResistantHypertension,
    NightPressure,
    DizzinessOrFainting,
    Other
};
/// A state in which the usual limits may not hold.
enum class Condition { Pregnancy, Dialysis };
enum class ArmSide { Left, Right };
enum class CuffSize { Child, Small, Standard, Large, ExtraLarge };

inline constexpr double leastHeightCm = 40, mostHeightCm = 250;

/// What was noted when the cuff was fitted. It belongs to the study, since a child grows and a pregnancy ends.
struct Visit {
    std::optional<double> heightCm;
    std::optional<Indication> indication;
    std::optional<Condition> condition;
    std::string referrer;
    std::optional<ArmSide> arm;
    std::optional<CuffSize> cuff;
    bool operator==(const Visit&) const = default;
};

} // namespace mesor
