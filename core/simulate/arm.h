#pragma once

#include "core/measure/cuff_control.h"
#include "core/measure/measurement.h"
#include "core/simulate/heart.h"

namespace mesor {

/// An arm in a cuff, with pump, valve, pressure sensor and microphone. It obeys commands and gives samples.
class Arm {
public:
    static constexpr double rateHz = 500;
    /// The converters' steps.
    static constexpr double cuffStepMmHg = 1.0 / 128;
    static constexpr double micStep = 1.0 / 1024;

    struct Sample {
        double cuffMmHg = 0;
        double mic = 0;
    };

    Arm(const ArmSettings& settings, std::uint64_t seed);
    Sample step(const CuffCommand& command);

    /// The air's true pressure, without pulses or the sensor's errors.
    [[nodiscard]] double trueCuffMmHg() const { return m_air; }
    /// When the artery truly sounded.
    [[nodiscard]] const std::vector<double>& soundTimesS() const { return m_soundTimes; }

private:
    enum class Noise { SystolicSound, DiastolicSound, Click, Movement };
    struct Event {
        Noise kind;
        double timeS = 0;
        double height = 0;
        double lengthS = 0;
        double hertz = 0;
    };

    void moveAir(const CuffCommand& command);
    void scheduleSound();
    void scheduleDisturbances(const CuffCommand& command);
    [[nodiscard]] Sample sounding(const Event& event);

    ArmSettings m_settings;
    Random m_random;
    Heart m_heart;
    double m_timeS = 0;
    double m_air = 0;
    double m_airSlope = 0;
    double m_scheduledBeatS = -1;
    double m_ringHz;
    double m_tallestVolume;
    CuffCommand m_previous;
    Biquad m_micPulse = Biquad::highPass(1, rateHz);
    std::vector<Event> m_events;
    std::vector<double> m_soundTimes;
};

struct SimulatedMeasurement {
    Measurement measurement; ///< The microphone at 500 Hz and the cuff at 250.
    std::optional<CuffFault> fault;
    std::vector<double> soundTimesS;
};

/// One measurement, with the controller and the arm in a closed loop.
SimulatedMeasurement simulateMeasurement(const ArmSettings& arm, std::uint64_t seed, const CuffSettings& cuff = {});

} // namespace mesor
