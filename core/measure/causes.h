#pragma once

// New values go at the end. Each has a code in core/storage/codes.h and a sentence in core/wording/replay_labels.cpp.

namespace mesor {

enum class Method { Korotkoff, Oscillometric };

/// The cuff's pressure while the pulse wave was recorded. Indices from different holds cannot be compared.
enum class Hold {
    UnderDiastolic,
    AboveSystolic,
    Low, ///< At 50 to 60 mmHg, whatever the patient's pressure.
};

/// Why a method gives no number.
enum class Decline {
    LowSignal,
    Artifact,
    BadSamples, ///< Too many that are not numbers.
    Clipped,
    NoCuffSignal,
    NoDeflation,
    InflatedTooLow, ///< The deflation began below systolic.
    EndedEarly,     ///< The recording stops above diastolic.
    BadZero,
    Implausible,
    PoorWave,
    NoWave,         ///< No wave was given, or the hold lay between the two pressures.
    NoHold,         ///< The beats of a deflation give no augmentation index.
    Uncorroborated, ///< The sounds gave a reading that nothing else bears out.
};

/// Why a number that is given deserves a look.
enum class Flag {
    MethodsDisagree,
    AuscultatoryGap,
    IrregularPulse,
    SoundsFailed, ///< There is a microphone, but the reading is oscillometric.
    Movement,
    WeakSignal,
    Extrapolated,    ///< A pressure lies at or beyond an end of the deflation.
    SamplesRepaired, ///< A few samples were missing or clipped.
    FastDeflation,
    DiffersFromUnit,
    FlatEnvelope, ///< The pulses change so slowly with the pressure that a small error moves the reading far.
};

} // namespace mesor
