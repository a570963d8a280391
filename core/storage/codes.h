#pragma once

// The untranslated words that stand for enumerations in JSON and in the records. They never change.

#include "core/clinic/account.h"
#include "core/clinic/report_length.h"
#include "core/clinic/worklist.h"
#include "core/simulate/day.h"
#include "core/study/case.h"

#include <QStringList>

#include <stdexcept>
#include <string_view>

namespace mesor {

/// Each value stands beside its code, so an enumeration can be reordered without changing what is stored.
template <class Enum>
using Codes = std::initializer_list<std::pair<Enum, const char*>>;

template <class Enum>
extern const Codes<Enum> codes;

template <>
inline constexpr Codes<Sex> codes<Sex>{
    {Sex::Unknown, "unknown"},
    {Sex::Female, "female"},
    {Sex::Male, "male"},
    {Sex::Other, "other"},
};

template <>
inline constexpr Codes<StudyState> codes<StudyState>{
    {StudyState::OnPatient, "on-patient"},
    {StudyState::ToReview, "to-review"},
    {StudyState::Signed, "signed"},
};

template <>
inline constexpr Codes<Printing> codes<Printing>{
    {Printing::NotWanted, "not-wanted"},
    {Printing::Waiting, "waiting"},
    {Printing::Printed, "printed"},
};

template <>
inline constexpr Codes<ReportLength> codes<ReportLength>{
    {ReportLength::OnePage, "one-page"},
    {ReportLength::Standard, "standard"},
    {ReportLength::Full, "full"},
};

template <>
inline constexpr Codes<Tone> codes<Tone>{
    {Tone::Urgent, "urgent"}, {Tone::High, "high"},   {Tone::Low, "low"},   {Tone::Raised, "raised"},
    {Tone::Remark, "remark"}, {Tone::Doubt, "doubt"}, {Tone::Good, "good"}, {Tone::Neutral, "neutral"},
};

template <>
inline constexpr Codes<Quantity> codes<Quantity>{
    {Quantity::Systolic, "systolic"}, {Quantity::Diastolic, "diastolic"},
    {Quantity::Map, "map"},           {Quantity::PulsePressure, "pulse_pressure"},
    {Quantity::Pulse, "pulse"},       {Quantity::Augmentation, "augmentation"},
};

template <>
inline constexpr Codes<DipClass> codes<DipClass>{
    {DipClass::Riser, "riser"},
    {DipClass::NonDipper, "non-dipper"},
    {DipClass::Dipper, "dipper"},
    {DipClass::ExtremeDipper, "extreme-dipper"},
};

template <>
inline constexpr Codes<Level> codes<Level>{
    {Level::Normal, "normal"},
    {Level::Elevated, "elevated"},
    {Level::Hypertensive, "hypertension"},
};

template <>
inline constexpr Codes<Outcome> codes<Outcome>{
    {Outcome::Inconclusive, "inconclusive"},
    {Outcome::NoLimits, "no-limits"},
    {Outcome::Normal, "normal"},
    {Outcome::Elevated, "elevated"},
    {Outcome::Hypertensive, "hypertension"},
    {Outcome::HomeReadings, "home-readings"},
};

template <>
inline constexpr Codes<Pattern> codes<Pattern>{
    {Pattern::Normal, "normal"},
    {Pattern::WhiteCoat, "white-coat"},
    {Pattern::Masked, "masked"},
    {Pattern::Sustained, "sustained"},
};

template <>
inline constexpr Codes<SleepSource> codes<SleepSource>{
    {SleepSource::Entered, "entered"},
    {SleepSource::FileFlags, "file-flags"},
    {SleepSource::FileTimes, "file-times"},
    {SleepSource::Default, "default"},
    {SleepSource::NarrowWindows, "narrow-windows"},
};

template <>
inline constexpr Codes<FitObstacle> codes<FitObstacle>{
    {FitObstacle::TooFewTimes, "too-few-times"},
    {FitObstacle::LongGap, "long-gap"},
    {FitObstacle::HomeReadings, "home-readings"},
};

template <>
inline constexpr Codes<BandUse> codes<BandUse>{
    {BandUse::BuiltIn, "built-in"},
    {BandUse::Chosen, "chosen"},
    {BandUse::NoneForChild, "none-for-child"},
    {BandUse::TooCoarse, "too-coarse"},
    {BandUse::NoneForHome, "none-for-home"},
};

template <>
inline constexpr Codes<Requirement> codes<Requirement>{
    {Requirement::SuccessPercent, "success_percent"}, {Requirement::AwakeReadings, "awake"},
    {Requirement::AsleepReadings, "asleep"},          {Requirement::AgreedPoints, "agreed_points"},
    {Requirement::LongestGapHours, "longest_gap_h"},  {Requirement::OneRecording, "one_recording"},
    {Requirement::ClockHours, "clock_hours"},
};

template <>
inline constexpr Codes<Status> codes<Status>{
    {Status::Valid, "valid"},
    {Status::Failed, "failed"},
    {Status::SystolicOutOfRange, "systolic-out-of-range"},
    {Status::DiastolicOutOfRange, "diastolic-out-of-range"},
    {Status::NarrowPulsePressure, "narrow-pulse-pressure"},
    {Status::ExcludedByPerson, "excluded"},
    {Status::Unused, "unused"},
    {Status::Stray, "stray"},
    {Status::OutsideSpan, "outside-span"},
    {Status::Duplicate, "duplicate"},
};

template <>
inline constexpr Codes<Period> codes<Period>{
    {Period::Awake, "awake"},
    {Period::Asleep, "asleep"},
    {Period::Neither, "neither"},
    {Period::Nap, "nap"},
};

template <>
inline constexpr Codes<StudyKind> codes<StudyKind>{
    {StudyKind::Ambulatory, "ambulatory"},
    {StudyKind::Home, "home"},
};

template <>
inline constexpr Codes<SleepRemark> codes<SleepRemark>{
    {SleepRemark::None, "none"},
    {SleepRemark::EstimatedFromReadings, "estimated"},
    {SleepRemark::DidNotSleep, "did-not-sleep"},
};

template <>
inline constexpr Codes<Indication> codes<Indication>{
    {Indication::SuspectedHypertension, "suspected-hypertension"},
    {Indication::SuspectedWhiteCoat, "white-coat"},
    {Indication::SuspectedMasked, "masked"},
    {Indication::TreatmentCheck, "treatment-check"},
    {Indication::ResistantHypertension, "resistant"},
    {Indication::NightPressure, "night"},
    {Indication::DizzinessOrFainting, "dizziness"},
    {Indication::Other, "other"},
};

template <>
inline constexpr Codes<Condition> codes<Condition>{
    {Condition::Pregnancy, "pregnancy"},
    {Condition::Dialysis, "dialysis"},
};

template <>
inline constexpr Codes<ArmSide> codes<ArmSide>{
    {ArmSide::Left, "left"},
    {ArmSide::Right, "right"},
};

template <>
inline constexpr Codes<CuffSize> codes<CuffSize>{
    {CuffSize::Child, "child"},
    {CuffSize::Small, "small"},
    {CuffSize::Standard, "standard"},
    {CuffSize::Large, "large"},
    {CuffSize::ExtraLarge, "extra-large"},
};

template <>
inline constexpr Codes<WhyNoLimits> codes<WhyNoLimits>{
    {WhyNoLimits::BornAfterStudy, "born-after-study"},
    {WhyNoLimits::DateNeeded, "date-needed"},
    {WhyNoLimits::TooYoung, "too-young"},
    {WhyNoLimits::SexAndHeightNeeded, "sex-and-height-needed"},
    {WhyNoLimits::SexNeeded, "sex-needed"},
    {WhyNoLimits::HeightNeeded, "height-needed"},
    {WhyNoLimits::SexNotInTable, "sex-not-in-table"},
    {WhyNoLimits::HeightNotInTable, "height-not-in-table"},
    {WhyNoLimits::Pregnancy, "pregnancy"},
    {WhyNoLimits::ChildAtHome, "child-at-home"},
};

template <>
inline constexpr Codes<SimulatedPatient> codes<SimulatedPatient>{
    {SimulatedPatient::Normal, "normal"},
    {SimulatedPatient::NonDipper, "non-dipper"},
    {SimulatedPatient::Hypertensive, "hypertensive"},
    {SimulatedPatient::Noisy, "noisy"},
    {SimulatedPatient::Stiff, "stiff"},
};

template <>
inline constexpr Codes<Role> codes<Role>{
    {Role::Doctor, "doctor"},
    {Role::Nurse, "nurse"},
    {Role::Technician, "technician"},
    {Role::Administrator, "administrator"},
};

template <>
inline constexpr Codes<CommentKind> codes<CommentKind>{
    {CommentKind::Note, "note"},
    {CommentKind::Symptom, "symptom"},
    {CommentKind::Dose, "dose"},
    {CommentKind::Meal, "meal"},
};

template <>
inline constexpr Codes<LateSignals> codes<LateSignals>{
    {LateSignals::None, "none"},
    {LateSignals::OnTheUnit, "on-the-unit"},
    {LateSignals::Stored, "stored"},
};

template <>
inline constexpr Codes<AugmentationSite> codes<AugmentationSite>{
    {AugmentationSite::Brachial, "brachial"},
    {AugmentationSite::Central, "central"},
    {AugmentationSite::Unknown, "unknown"},
};

template <>
inline constexpr Codes<ValueSource> codes<ValueSource>{
    {ValueSource::Replay, "replay"},
    {ValueSource::Unit, "unit"},
    {ValueSource::Weighed, "weighed"},
};

template <>
inline constexpr Codes<Hold> codes<Hold>{
    {Hold::UnderDiastolic, "under-diastolic"},
    {Hold::AboveSystolic, "above-systolic"},
    {Hold::Low, "low"},
};

template <>
inline constexpr Codes<Method> codes<Method>{
    {Method::Korotkoff, "korotkoff"},
    {Method::Oscillometric, "oscillometric"},
};

template <>
inline constexpr Codes<Decline> codes<Decline>{
    {Decline::LowSignal, "low-signal"},
    {Decline::Artifact, "artifact"},
    {Decline::BadSamples, "bad-samples"},
    {Decline::Clipped, "clipped"},
    {Decline::NoCuffSignal, "no-cuff-signal"},
    {Decline::NoDeflation, "no-deflation"},
    {Decline::InflatedTooLow, "inflated-too-low"},
    {Decline::EndedEarly, "ended-early"},
    {Decline::BadZero, "bad-zero"},
    {Decline::Implausible, "implausible"},
    {Decline::PoorWave, "poor-wave"},
    {Decline::NoWave, "no-wave"},
    {Decline::NoHold, "no-hold"},
    {Decline::Uncorroborated, "uncorroborated"},
};

template <>
inline constexpr Codes<Flag> codes<Flag>{
    {Flag::MethodsDisagree, "methods-disagree"},
    {Flag::AuscultatoryGap, "auscultatory-gap"},
    {Flag::IrregularPulse, "irregular-pulse"},
    {Flag::SoundsFailed, "sounds-failed"},
    {Flag::Movement, "movement"},
    {Flag::WeakSignal, "weak-signal"},
    {Flag::Extrapolated, "extrapolated"},
    {Flag::SamplesRepaired, "samples-repaired"},
    {Flag::FastDeflation, "fast-deflation"},
    {Flag::DiffersFromUnit, "differs-from-unit"},
    {Flag::FlatEnvelope, "flat-envelope"},
};

template <class Enum>
const char* codeOf(Enum value) {
    for (const auto& [each, code] : codes<Enum>)
        if (each == value) return code;
    throw std::logic_error("A value has no code in core/storage/codes.h.");
}

template <class Enum>
std::optional<Enum> fromCode(std::string_view code) {
    for (const auto& [value, each] : codes<Enum>)
        if (each == code) return value;
    return std::nullopt;
}

template <class Enum>
QStringList allCodes() {
    QStringList all;
    for (const auto& [value, code] : codes<Enum>)
        all << code;
    return all;
}

} // namespace mesor
