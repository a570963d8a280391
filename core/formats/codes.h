#pragma once

// The untranslated words that stand for enumerations in JSON and in the records. They never change.

#include "core/simulate/day.h"
#include "core/study/account.h"
#include "core/study/case.h"
#include "core/study/worklist.h"

#include <string_view>

namespace mesor {

template <class Enum>
struct Codes;

template <>
struct Codes<Sex> {
    static constexpr std::array all{"unknown", "female", "male", "other"};
};
template <>
struct Codes<StudyState> {
    static constexpr std::array all{"on-patient", "to-review", "signed"};
};
template <>
struct Codes<Quantity> {
    static constexpr std::array all{"systolic", "diastolic", "map", "pulse_pressure", "pulse", "augmentation"};
};
template <>
struct Codes<DipClass> {
    static constexpr std::array all{"riser", "non-dipper", "dipper", "extreme-dipper"};
};
template <>
struct Codes<Level> {
    static constexpr std::array all{"normal", "elevated", "hypertension"};
};
template <>
struct Codes<Outcome> {
    static constexpr std::array all{"inconclusive", "no-limits", "normal", "elevated", "hypertension", "home-readings"};
};
template <>
struct Codes<Pattern> {
    static constexpr std::array all{"normal", "white-coat", "masked", "sustained"};
};
template <>
struct Codes<SleepSource> {
    static constexpr std::array all{"entered", "file-flags", "file-times", "default", "narrow-windows"};
};
template <>
struct Codes<FitObstacle> {
    static constexpr std::array all{"too-few-times", "long-gap", "home-readings"};
};
template <>
struct Codes<BandUse> {
    static constexpr std::array all{"built-in", "chosen", "none-for-child", "too-coarse", "none-for-home"};
};
template <>
struct Codes<Requirement> {
    static constexpr std::array all{"success_percent", "awake",         "asleep",     "agreed_points",
                                    "longest_gap_h",   "one_recording", "clock_hours"};
};

template <>
struct Codes<Status> {
    static constexpr std::array all{"valid",
                                    "failed",
                                    "systolic-out-of-range",
                                    "diastolic-out-of-range",
                                    "narrow-pulse-pressure",
                                    "excluded",
                                    "unused",
                                    "stray",
                                    "outside-span",
                                    "duplicate"};
};
template <>
struct Codes<Period> {
    static constexpr std::array all{"awake", "asleep", "neither", "nap"};
};
template <>
struct Codes<StudyKind> {
    static constexpr std::array all{"ambulatory", "home"};
};
template <>
struct Codes<SleepRemark> {
    static constexpr std::array all{"none", "estimated", "did-not-sleep"};
};
template <>
struct Codes<Indication> {
    static constexpr std::array all{"suspected-hypertension",
                                    "white-coat",
                                    "masked",
                                    "treatment-check",
                                    "resistant",
                                    "night",
                                    "dizziness",
                                    "other"};
};
template <>
struct Codes<Condition> {
    static constexpr std::array all{"pregnancy", "dialysis"};
};
template <>
struct Codes<ArmSide> {
    static constexpr std::array all{"left", "right"};
};
template <>
struct Codes<CuffSize> {
    static constexpr std::array all{"child", "small", "standard", "large", "extra-large"};
};
template <>
struct Codes<WhyNoLimits> {
    static constexpr std::array all{"born-after-study", "date-needed",   "too-young",        "sex-and-height-needed",
                                    "sex-needed",       "height-needed", "sex-not-in-table", "height-not-in-table",
                                    "pregnancy",        "child-at-home"};
};
template <>
struct Codes<SimulatedPatient> {
    static constexpr std::array all{"normal", "non-dipper", "hypertensive", "noisy"};
};
template <>
struct Codes<Role> {
    static constexpr std::array all{"doctor", "nurse", "technician", "administrator"};
};
template <>
struct Codes<ValueSource> {
    static constexpr std::array all{"replay", "unit"};
};
template <>
struct Codes<Method> {
    static constexpr std::array all{"korotkoff", "oscillometric"};
};
template <>
struct Codes<Decline> {
    static constexpr std::array all{"low-signal",     "artifact",     "bad-samples",      "clipped",
                                    "no-cuff-signal", "no-deflation", "inflated-too-low", "ended-early",
                                    "bad-zero",       "implausible",  "poor-wave",        "no-wave"};
};
template <>
struct Codes<Flag> {
    static constexpr std::array all{"methods-disagree", "auscultatory-gap", "irregular-pulse", "sounds-failed",
                                    "movement",         "weak-signal",      "extrapolated",    "samples-repaired",
                                    "fast-deflation",   "differs-from-unit"};
};

template <class Enum>
const char* codeOf(Enum value) {
    return Codes<Enum>::all.at(static_cast<std::size_t>(value));
}

template <class Enum>
std::optional<Enum> fromCode(std::string_view code) {
    for (std::size_t i = 0; i < Codes<Enum>::all.size(); ++i)
        if (code == Codes<Enum>::all[i]) return static_cast<Enum>(i);
    return std::nullopt;
}

} // namespace mesor
