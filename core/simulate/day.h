#pragma once

#include "core/simulate/random.h"

namespace mesor {

enum class SimulatedPatient { Normal, NonDipper, Hypertensive, Noisy, Stiff };

/// The true state of a simulated patient at one moment.
struct Circulation {
    double systolic = 120;
    double diastolic = 80;
    double pulse = 70;
    double reflection = 0.5; ///< The reflected wave's height over the incident one's.
};

/// The patient sleeps from 23:00 to 07:00. The figures are made up to look plausible; they are no reference values.
Circulation circulationAt(SimulatedPatient patient, double clockHour, Random& random);

} // namespace mesor
