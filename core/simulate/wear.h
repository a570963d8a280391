#pragma once

#include "core/measure/measurement.h"
#include "core/simulate/day.h"
#include "core/study/study.h"
#include "core/unit/schedule.h"

namespace mesor {

struct WornStudy {
    Study study;                           ///< With the unit's own values.
    std::vector<Measurement> measurements; ///< One a reading.
};

/// A cuff unit worn by a simulated patient. It runs the controller against the arm and reads each measurement with the
/// waveform screen alone. It retries a failure once, or follows the repeat rule where the schedule says so.
WornStudy simulateWear(SimulatedPatient patient, const Stamp& start, const Schedule& schedule, std::uint64_t seed);

} // namespace mesor
