#include "core/simulate/arm_settings.h"

#include <algorithm>

namespace mesor {

ArmSettings randomArm(const Circulation& truth, bool noisy, Random& random) {
    ArmSettings arm{.truth = truth};
    arm.breathingMmHg = random.uniform(0.5, 2);
    arm.pulseMmHg = random.uniform(1.2, 3.2);
    arm.soundHeight = random.uniform(0.6, 1.3) * (random.chance(0.5) ? 1 : -1);
    arm.sensorOffsetMmHg = random.uniform(-4, 4);
    arm.sensorDriftMmHgPerMin = random.uniform(-0.2, 0.2);
    arm.leftoverMmHg = random.chance(0.3) ? random.uniform(2, 12) : 0;
    arm.valveGain = random.uniform(0.85, 1.15);
    if (!noisy) return arm;

    arm.breathingMmHg = random.uniform(1, 5);
    arm.cuffNoiseMmHg = random.uniform(0.02, 0.1);
    arm.micNoise = random.uniform(0.005, 0.03);
    arm.humHz = random.chance(0.5) ? 50 : 60;
    if (random.chance(0.4)) arm.hum = random.uniform(0.01, 0.12);
    if (random.chance(0.5)) arm.clicksPerMin = random.uniform(3, 20);
    if (random.chance(0.4)) arm.movementsPerMin = random.uniform(1, 4);
    if (random.chance(0.2)) arm.soundHeight *= random.uniform(0.05, 0.3);
    if (random.chance(0.15)) arm.ectopicShare = random.uniform(0.03, 0.15);
    if (random.chance(0.1)) arm.leakPerS = random.uniform(0.002, 0.01);
    arm.auscultatoryGap = random.chance(0.12);
    arm.irregularRhythm = random.chance(0.1);
    return arm;
}

void stiffen(ArmSettings& arm, Random& random) {
    arm.collapseMmHg = random.uniform(15, 28);
    arm.stretchMmHg = random.uniform(30, 60);
    if (random.chance(0.4)) arm.flatTopShare = random.uniform(0.7, 0.9);
}

Circulation randomStiffCirculation(Random& random) {
    const double diastolic = random.uniform(55, 95);
    return {diastolic + random.uniform(70, 120), diastolic, random.uniform(40, 65), random.uniform(1.1, 2)};
}

Circulation randomCirculation(Random& random) {
    const double level = random.uniform();
    const double systolic = std::lerp(80, 230, level);
    const double diastolic =
        std::clamp(std::lerp(45, 130, level) + random.uniform(-15, 15), 45.0, std::min(130.0, systolic - 25));
    return {systolic, diastolic, random.uniform(40, 160), random.uniform(0.3, 1.2)};
}

} // namespace mesor
