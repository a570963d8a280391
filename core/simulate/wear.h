#pragma once

// A simulated patient wearing a cuff unit, for the virtual unit and for tests that need to know the true pressures.
// The figures are made up to look plausible, and the same seed always gives the same study (random.h).
//
// day.h gives the patient's true pressures at a time of day, and arm_settings.h adds the differences between arms and
// any disturbances. heart.h turns those into a pressure wave, beat by beat. arm.h puts that artery under a cuff, and
// gives the samples of the sensor and the microphone while CuffController works the pump and the valve. simulateWear()
// takes such a measurement at each time of a schedule, and reads it with core/measure.

#include "core/measure/cuff_control.h"
#include "core/measure/measurement.h"
#include "core/simulate/day.h"
#include "core/study/schedule.h"
#include "core/study/study.h"

namespace mesor {

struct WornStudy {
    Study study;                           ///< With the unit's own values.
    std::vector<Measurement> measurements; ///< One for each reading.
};

/// A fault as the device protocol names it.
const char* errorText(CuffFault fault);
/// What the simulated unit itself makes of a measurement. The time is not set.
Reading unitsOwnReading(const Measurement& measurement, std::optional<CuffFault> fault);

/// A cuff unit worn by a simulated patient. It runs the controller against the arm and reads each measurement with the
/// waveform screen alone. It retries a failure once, or follows the repeat rule where the schedule says so.
WornStudy simulateWear(SimulatedPatient patient, const Stamp& start, const Schedule& schedule, std::uint64_t seed);

} // namespace mesor
