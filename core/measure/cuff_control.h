#pragma once

// Drives the pump and the valve through one measurement. The controller zeroes the sensor (zero.h), inflates, listens
// for Korotkoff sounds (sounds.h) to check that the cuff is above systolic, and deflates steadily until they have gone.
// It then holds one pressure to record the pulse wave, and empties the cuff. A fault empties the cuff at once.
// The reading itself is worked out afterwards, by replay.h.

#include "core/measure/causes.h"
#include "core/measure/sounds.h"
#include "core/measure/zero.h"
#include "core/signal/filters.h"

namespace mesor {

struct CuffSettings {
    ZeroSettings zero;
    double targetMmHg = 180;
    double raiseMmHg = 50;
    double sealedMmHg = 30;
    double pumpTimeoutS = 17;
    double settleS = 1;
    double listenS = 5;
    int soundsBelowSystolic = 3;
    double deflationMmHgPerS = 3; ///< Held to between 2 and 5.
    double holdMmHg = 55;         ///< For a low hold, and for one that comes first.
    double holdS = 8;
    bool holdFirst = false;
    double mostMmHg = 300;
    double longestS = 180;
    Hold hold = Hold::UnderDiastolic;
    double underLastSoundMmHg = 7, overFirstSoundMmHg = 30;
};

/// Lowering brings the cuff to the hold, which may also take the pump.
enum class CuffPhase { Zeroing, Pumping, Settling, Listening, Deflating, Lowering, Holding, Dumping, Finished };
enum class CuffFault { NoZero, Leak, SystolicTooHigh, Overpressure, TooLong, Stopped, SensorFault, PulseFelt };

struct CuffCommand {
    bool pump = false;
    double valve = 1; ///< From 0, closed, to 1, wide open.
};

/// The limits on pressure and time, which hold whatever the cuff is doing.
class CuffGuard {
public:
    /// Under this the cuff counts as empty, and it is given so long to get there.
    static constexpr double emptyMmHg = 3, dumpTimeoutS = 10;

    /// Takes the raw sample less its offset, which no filter delays.
    std::optional<CuffFault> push(double pressure, double stepS, const CuffSettings& settings);

private:
    double m_pressurisedS = 0;
};

/// Runs one measurement. It has no clock or I/O of its own: it is fed samples and answers each with a command.
class CuffController {
public:
    explicit CuffController(double rateHz, const CuffSettings& settings = {});

    CuffCommand push(double rawMmHg, double mic);
    /// Called when the patient presses the stop button. The cuff is emptied.
    void stop() { fail(CuffFault::Stopped); }

    [[nodiscard]] CuffPhase phase() const { return m_phase; }
    [[nodiscard]] std::optional<CuffFault> fault() const { return m_fault; }
    [[nodiscard]] double pressureMmHg() const { return m_pressure; }

private:
    void listen(double pressure, double mic);
    void pump();
    void decideOnListening();
    [[nodiscard]] bool heardATrain() const;
    [[nodiscard]] bool soundsHaveGone() const;
    [[nodiscard]] double steadyValve();
    [[nodiscard]] double levelToHold() const;
    void followDeflation();
    void advance(double rawMmHg);
    void enter(CuffPhase phase);
    void fail(CuffFault fault);

    double m_stepS;
    CuffSettings m_settings;
    SensorZero m_zero;
    std::unique_ptr<Recogniser> m_recogniser;
    Biquad m_fast, m_slow;

    CuffPhase m_phase = CuffPhase::Zeroing;
    std::optional<CuffFault> m_fault;
    double m_offset = 0;
    double m_pressure = 0;
    double m_slowPressure = 0;
    double m_slope = 0;
    double m_valveGain = 1;
    double m_inPhaseS = 0;
    CuffGuard m_guard;
    double m_target = 0;
    bool m_sealed = false;
    bool m_raised = false;
    bool m_held = false;

    int m_sounds = 0;
    double m_firstSoundMmHg = 0;
    double m_lastSoundMmHg = 0;
    double m_sinceSoundS = 0;
    double m_pulseEnergy = 0;
    double m_mostPulseEnergy = 0;
    double m_fadedAtMmHg = 0; ///< The lowest pressure at which the pulses had not yet faded.
    double m_startMmHg = 0;   ///< Of the deflation.
    bool m_pumpsToHold = false;
    Biquad m_pulses, m_pulseEnergySmoother;
};

} // namespace mesor
