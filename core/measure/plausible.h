#pragma once

// Which pressures Mesor believes. All these ranges are our own, and they are wide: they catch artefacts, and must not
// drop a very ill patient's readings.

namespace mesor {

/// In mmHg, with both ends included.
struct PlausibleRanges {
    double leastSystolic = 50, mostSystolic = 300;
    double leastDiastolic = 30, mostDiastolic = 200;
    double leastPulsePressure = 10;

    [[nodiscard]] constexpr bool admits(double systolic, double diastolic) const {
        return systolic >= leastSystolic && systolic <= mostSystolic && diastolic >= leastDiastolic &&
               diastolic <= mostDiastolic && systolic - diastolic >= leastPulsePressure;
    }
};

/// For a reading to count in a study, whether a monitor or Mesor measured it.
inline constexpr PlausibleRanges plausible;
/// For a result from Korotkoff sounds, which can go on far down. Replay shows a diastolic between 20 and 30, though a
/// study does not count it.
inline constexpr PlausibleRanges plausibleFromSounds{.leastDiastolic = 20};
/// For a result from the cuff's pulses. Its two pressures are read off the flanks of one smoothed envelope, so they are
/// held further apart.
inline constexpr PlausibleRanges plausibleFromOscillations{.leastPulsePressure = 15};

/// A pulse outside this range, per minute, is left out. Its pressures still count.
inline constexpr double leastPlausiblePulse = 25, mostPlausiblePulse = 250;

} // namespace mesor
