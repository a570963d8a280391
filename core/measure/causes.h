#pragma once

// New values go at the end. Each has a code in core/storage/codes.h and a sentence in core/wording/replay_labels.cpp.

namespace mesor {

enum class Method { Korotkoff, Oscillometric };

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
    NoWave, ///< No stretch of the recording holds a pulse wave below diastolic.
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
};

} // namespace mesor
