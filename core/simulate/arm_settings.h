#pragma once

#include "core/simulate/day.h"

namespace mesor {

/// A simulated arm, cuff and sensors. The defaults are a clean measurement.
struct ArmSettings {
    Circulation truth;
    double breathingMmHg = 1.5; ///< How far both pressures swing with each breath.
    double ectopicShare = 0;
    bool irregularRhythm = false;
    double pulseMmHg = 2.2; ///< The tallest pulse in the cuff. Zero for a cuff that is not on an arm.

    double soundHeight = 1; ///< Of the loudest Korotkoff sound. Negative for the other polarity.
    bool auscultatoryGap = false;

    /// How quickly the artery's volume levels off as it collapses and as it stretches. Both are larger in a stiff
    /// artery.
    double collapseMmHg = 15, stretchMmHg = 30;
    double flatTopShare = 1;  ///< The pulses grow no taller than this share of their natural tallest.
    double edgePulseMmHg = 0; ///< What reaches the cuff's upper edge even while the artery is closed.

    double sensorOffsetMmHg = 0;
    double sensorDriftMmHgPerMin = 0;
    double leftoverMmHg = 0; ///< The pressure left in a cuff that was just wrapped or just emptied.
    double leakPerS = 0;     ///< The share of the pressure that is lost each second.
    double valveGain = 1;

    double cuffNoiseMmHg = 0.015;
    double micNoise = 0.004;
    double hum = 0; ///< Its height in the microphone; the cuff sensor gets as many mmHg.
    double humHz = 50;
    double clicksPerMin = 0;
    double movementsPerMin = 0;
};

/// The ordinary differences between arms and cuffs; if `noisy`, also a random mix of disturbances.
ArmSettings randomArm(const Circulation& truth, bool noisy, Random& random);

/// Gives the arm a stiff artery, whose envelope is broad and may have a flat top.
void stiffen(ArmSettings& arm, Random& random);

/// Pulse pressures of 70 to 120 mmHg, at 40 to 65 a minute, with a reflection taller than the incident wave.
Circulation randomStiffCirculation(Random& random);

/// Anywhere from 80/45 to 230/130, at 40 to 160 a minute.
Circulation randomCirculation(Random& random);

} // namespace mesor
