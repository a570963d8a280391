#pragma once

// Reads blood pressure from the way the pulses in the cuff grow and shrink as it deflates. cuff_phases.h finds the
// deflation, and cuff_beats.h measures its heartbeats with the help of upstrokes.h and valve_steps.h. pulse_envelope.h
// smooths their heights into one hump, the envelope, and the pressures are read off its two flanks.
// docs/reference/oscillometry.md has the details.

#include "core/measure/causes.h"
#include "core/signal/signal.h"

#include <optional>

namespace mesor {

/// The oscillometric and the Korotkoff method both flag a deflation that falls further than this in one beat. A reading
/// can be off by half of it.
inline constexpr double coarsestMmHgPerBeat = 8;

enum class BeatFault { None, Movement, Ectopic, ValveStep, Outlier };

/// One heartbeat in the cuff.
struct CuffBeat {
    double footS = 0;
    double peakS = 0;
    double cuffMmHg = 0;
    double heightMmHg = 0;
    double envelopeMmHg = 0; ///< The smoothed height at this beat.
    BeatFault fault = BeatFault::None;
};

/// The cuff signal taken apart, and the pressures that follow from it. Times are from the measurement's start.
struct Oscillometry {
    Signal ramp;   ///< The cuff pressure without its pulses, over the whole measurement.
    Signal pulses; ///< The cleaned cuff pressure minus the ramp.
    std::optional<Stretch> deflation;
    std::optional<Stretch> hold;       ///< A level stretch before the inflation or after the deflation.
    std::optional<Stretch> pauseAtTop; ///< A level stretch from which the deflation begins.
    std::vector<CuffBeat> beats;       ///< Of the deflation.
    std::optional<double> systolic;
    std::optional<double> diastolic;
    std::optional<double> map;
    std::optional<double> pulse;
    std::optional<Decline> declined; ///< Then there are no pressures, but the rest is filled in as far as it goes.
    std::vector<Flag> flags;
};

/// docs/reference/oscillometry.md gives the reasons for these values.
struct OscillometrySettings {
    double upperRatio = 0.55;     ///< The share of the tallest pulse at which the flank at higher pressure is read.
    double lowerRatio = 0.8;      ///< The same for the flank at lower pressure.
    double smoothingMmHg = 5;     ///< The SD of the bell that smooths the envelope.
    double systolicReach = 0;     ///< Systolic lies above the upper flank by this share of the distance between them.
    double diastolicLiftMmHg = 1; ///< Diastolic lies this far above the lower flank.
    double systolicLiftMmHg = 1;  ///< The same for systolic and the upper flank.
};

/// `cuff` is in mmHg, zeroed, and every sample is a number.
Oscillometry measureOscillations(const Signal& cuff, const OscillometrySettings& settings = {});

} // namespace mesor
