#include "core/measure/static_hold.h"

#include <algorithm>

namespace mesor {
namespace {

// All of these are ours. They were tried on the simulated arm only.
constexpr double feelAtMmHg = 80;
// The filters ring for this long after the pump has stopped.
constexpr double ringingS = 2;
constexpr double swingFromHz = 0.7, swingToHz = 5, leastSwingMmHg = 0.03;
constexpr int pulsesOfAnArm = 3;
constexpr double longestPulsePeriodS = 2;

} // namespace

StaticHold::StaticHold(double rateHz, const CuffSettings& settings)
    : m_stepS(1 / rateHz), m_settings(settings), m_zero(rateHz, settings.zero),
      m_smooth(Biquad::lowPass(swingToHz, rateHz)), m_swing(Biquad::highPass(swingFromHz, rateHz)) {}

void StaticHold::enter(CuffPhase phase) {
    m_phase = phase;
    m_inPhaseS = 0;
    m_pulses = 0;
}

void StaticHold::release(std::optional<CuffFault> fault) {
    if (m_phase == CuffPhase::Dumping || m_phase == CuffPhase::Finished) return;
    m_fault = fault;
    enter(CuffPhase::Dumping);
}

void StaticHold::feelForPulse(double swingMmHg) {
    m_sincePulseS += m_stepS;
    if (swingMmHg < -leastSwingMmHg) m_swungUp = false;
    if (m_swungUp || swingMmHg < leastSwingMmHg) return;
    m_swungUp = true;
    m_pulses = m_sincePulseS > longestPulsePeriodS ? 1 : m_pulses + 1;
    m_sincePulseS = 0;
    if (m_pulses >= pulsesOfAnArm) release(CuffFault::PulseFelt);
}

void StaticHold::advance(double rawMmHg) {
    const double target = m_settings.targetMmHg;
    switch (m_phase) {
    case CuffPhase::Zeroing:
        if (const Zero& zero = m_zero.push(rawMmHg); zero.offsetMmHg) {
            m_offset = *zero.offsetMmHg;
            enter(CuffPhase::Pumping);
        } else if (zero.state != ZeroState::Waiting) {
            release(CuffFault::NoZero);
        }
        break;
    case CuffPhase::Pumping:
        if (m_pressure >= (m_listened ? target : std::min(target, feelAtMmHg)))
            enter(CuffPhase::Settling);
        else if (m_inPhaseS >= m_settings.pumpTimeoutS)
            release(CuffFault::Leak);
        break;
    case CuffPhase::Settling:
        if (m_inPhaseS >= ringingS) enter(m_listened ? CuffPhase::Holding : CuffPhase::Listening);
        break;
    case CuffPhase::Listening:
        m_listened = m_inPhaseS >= m_settings.listenS;
        if (m_listened) enter(m_pressure < target ? CuffPhase::Pumping : CuffPhase::Holding);
        break;
    case CuffPhase::Dumping:
        if (m_pressure < CuffGuard::emptyMmHg || m_inPhaseS >= CuffGuard::dumpTimeoutS) enter(CuffPhase::Finished);
        break;
    default: break;
    }
}

CuffCommand StaticHold::push(double rawMmHg) {
    m_inPhaseS += m_stepS;
    const std::optional<CuffFault> fault = m_guard.push(rawMmHg - m_offset, m_stepS, m_settings);
    if (fault) release(fault);
    if (fault != CuffFault::SensorFault) {
        m_pressure = m_smooth(rawMmHg - m_offset);
        const double swing = m_swing(m_pressure);
        if (m_phase == CuffPhase::Listening || m_phase == CuffPhase::Holding) feelForPulse(swing);
    }
    advance(rawMmHg);
    const bool open = m_phase == CuffPhase::Zeroing || m_phase == CuffPhase::Dumping || m_phase == CuffPhase::Finished;
    return {m_phase == CuffPhase::Pumping, open ? 1.0 : 0.0};
}

} // namespace mesor
