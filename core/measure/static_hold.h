#pragma once

// Holds one pressure in a rigid test volume, for a check against a gauge or for a leak test. The limits are those of a
// measurement. An arm gives no pulse once its artery is closed, so the controller first stops at a pressure where an
// arm would, and empties the cuff if it feels one there or later.

#include "core/measure/cuff_control.h"

namespace mesor {

class StaticHold {
public:
    StaticHold(double rateHz, const CuffSettings& settings);

    CuffCommand push(double rawMmHg);
    /// Empties the cuff. That is how a hold ends, so it is no fault unless one is given.
    void release(std::optional<CuffFault> fault = std::nullopt);

    [[nodiscard]] CuffPhase phase() const { return m_phase; }
    [[nodiscard]] std::optional<CuffFault> fault() const { return m_fault; }
    [[nodiscard]] double pressureMmHg() const { return m_pressure; }

private:
    void enter(CuffPhase phase);
    void advance(double rawMmHg);
    void feelForPulse(double swingMmHg);

    double m_stepS;
    CuffSettings m_settings;
    SensorZero m_zero;
    CuffGuard m_guard;
    Biquad m_smooth, m_swing;

    CuffPhase m_phase = CuffPhase::Zeroing;
    std::optional<CuffFault> m_fault;
    double m_offset = 0;
    double m_pressure = 0;
    double m_inPhaseS = 0;
    bool m_listened = false;
    bool m_swungUp = false;
    int m_pulses = 0;
    double m_sincePulseS = 0;
};

} // namespace mesor
