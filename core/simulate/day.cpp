#include "core/simulate/day.h"

namespace mesor {
namespace {

// 0 awake, 1 asleep, with about an hour's passage between them.
double depthOfSleep(double hour) {
    const double fromMiddleOfNight = std::abs(std::remainder(hour - 3, 24));
    return 1 / (1 + std::exp((fromMiddleOfNight - 4) / 0.35));
}

double bump(double hour, double centre, double width) {
    return std::exp(-std::pow(std::remainder(hour - centre, 24) / width, 2));
}

} // namespace

Circulation circulationAt(SimulatedPatient patient, double clockHour, Random& random) {
    const bool hypertensive = patient == SimulatedPatient::Hypertensive,
               nonDipper = patient == SimulatedPatient::NonDipper;
    const double sleep = depthOfSleep(clockHour);
    const double activity =
        (hypertensive ? 13 : 4) * bump(clockHour, 9.5, 2.2) + (hypertensive ? 9 : 3) * bump(clockHour, 18.5, 2);
    const double level = 1 - (nonDipper ? 0.03 : hypertensive ? 0.16 : 0.14) * sleep;
    const double swing = random.normal(0, 6 - 2 * sleep);
    Circulation now;
    now.systolic = ((hypertensive ? 136 : nonDipper ? 127 : 114) + activity) * level + swing;
    now.diastolic = ((hypertensive ? 85
                      : nonDipper  ? 78
                                   : 68) +
                     0.6 * activity) *
                        level +
                    0.55 * swing + random.normal(0, 2.5);
    now.pulse = 74 + 0.4 * activity - 14 * sleep + 0.3 * swing + random.normal(0, 3);
    now.reflection = (hypertensive ? 0.72 : 0.5) + 0.12 * sleep + random.normal(0, 0.035);
    if (patient == SimulatedPatient::Stiff) {
        now.systolic += 48;
        now.pulse -= 20 - 6 * sleep;
        now.reflection += 0.9;
    }
    return now;
}

} // namespace mesor
