#include "core/measure/cuff_control.h"

#include <algorithm>
#include <cmath>

namespace mesor {
namespace {

constexpr double pressurisedMmHg = 15;
// The lowest diastolic that counts is 30, and a method needs some beats beyond it.
constexpr double lowestDeflationMmHg = 22;
constexpr int soundsInATrain = 4;
// A train must span this fall in pressure. A movement also rattles the microphone, but stops before that.
constexpr double trainSpanMmHg = 12;
constexpr double longestSoundPeriodS = 2.5;
// Under this share of the first sound's pressure, a silence is no auscultatory gap: a gap lies in the upper half of the
// sounds, and diastolic is seldom under half of systolic.
constexpr double belowAnyGapShare = 0.72;
// Deflating this far past the last sound leaves beats beyond diastolic for the envelope and for oscillometry.
constexpr double silentFallMmHg = 16;
// The cuff's pulses have faded when their energy is under this share of its greatest.
constexpr double fadedShareAfterSounds = 0.6, fadedShareWithoutSounds = 0.15;
constexpr double quietestSound = 0.04;
constexpr double slowestMmHgPerS = 2.0, fastestMmHgPerS = 5.0;
// The filters' corners. The fast pressure keeps the pulses, and the slow one leaves them out.
constexpr double fastPressureHz = 5, slowPressureHz = 0.15, pulsesFromHz = 0.5, pulseEnergyHz = 0.15;
// How long into the deflation the pulses' energy begins to be measured, and its greatest value to be kept.
constexpr int pulseEnergyFromS = 2, mostPulseEnergyFromS = 3;

} // namespace

std::optional<CuffFault> CuffGuard::push(double pressure, double stepS, const CuffSettings& settings) {
    if (!std::isfinite(pressure)) return CuffFault::SensorFault;
    if (pressure >= settings.mostMmHg) return CuffFault::Overpressure;
    if (pressure > pressurisedMmHg) m_pressurisedS += stepS;
    return m_pressurisedS >= settings.longestS ? std::optional(CuffFault::TooLong) : std::nullopt;
}

CuffController::CuffController(double rateHz, const CuffSettings& settings)
    : m_stepS(1 / rateHz), m_settings(settings), m_zero(rateHz, settings.zero),
      m_recogniser(makeRecogniser(Detector::Screen, rateHz)), m_fast(Biquad::lowPass(fastPressureHz, rateHz)),
      m_slow(Biquad::lowPass(slowPressureHz, rateHz)), m_target(settings.targetMmHg),
      m_pulses(Biquad::highPass(pulsesFromHz, rateHz)), m_pulseEnergySmoother(Biquad::lowPass(pulseEnergyHz, rateHz)) {
    m_settings.deflationMmHgPerS = std::clamp(settings.deflationMmHgPerS, slowestMmHgPerS, fastestMmHgPerS);
}

void CuffController::enter(CuffPhase phase) {
    m_phase = phase;
    m_inPhaseS = 0;
    if (phase == CuffPhase::Listening || phase == CuffPhase::Deflating) m_sounds = 0;
}

void CuffController::fail(CuffFault fault) {
    if (m_phase == CuffPhase::Dumping || m_phase == CuffPhase::Finished) return;
    m_fault = fault;
    enter(CuffPhase::Dumping);
}

void CuffController::listen(double pressure, double mic) {
    m_sinceSoundS += m_stepS;
    const bool quiet = m_phase == CuffPhase::Listening || m_phase == CuffPhase::Deflating;
    // The recogniser is fed in every phase, so that it knows the noise and the hum by the time they matter.
    const std::optional<Sound> sound = m_recogniser->push(mic, pressure);
    if (!quiet || !sound || sound->rejection != Rejection::None || sound->height < quietestSound) return;
    // A sound long after the one before starts the count again, unless a train has been heard by now.
    if (m_phase == CuffPhase::Deflating && !heardATrain() && m_sinceSoundS > longestSoundPeriodS) m_sounds = 0;
    if (m_sounds == 0) m_firstSoundMmHg = m_pressure;
    ++m_sounds;
    m_lastSoundMmHg = m_pressure;
    m_sinceSoundS = 0;
}

void CuffController::pump() {
    if (!m_sealed && m_pressure >= m_settings.sealedMmHg) {
        m_sealed = true;
        m_inPhaseS = 0;
    }
    if (m_settings.holdFirst && !m_held && m_pressure >= m_settings.holdMmHg)
        enter(CuffPhase::Holding);
    else if (m_pressure >= m_target)
        enter(CuffPhase::Settling);
    else if (m_inPhaseS >= m_settings.pumpTimeoutS)
        fail(CuffFault::Leak);
}

void CuffController::decideOnListening() {
    if (m_sounds < m_settings.soundsBelowSystolic) {
        if (m_inPhaseS >= m_settings.listenS) enter(CuffPhase::Deflating);
    } else if (m_raised) {
        fail(CuffFault::SystolicTooHigh);
    } else {
        m_raised = true;
        m_target += m_settings.raiseMmHg;
        enter(CuffPhase::Pumping);
    }
}

bool CuffController::heardATrain() const {
    return m_sounds >= soundsInATrain && m_firstSoundMmHg - m_lastSoundMmHg >= trainSpanMmHg;
}

// Silence alone could be an auscultatory gap, so the cuff's pulses must have faded too. Without any sounds, they
// decide by themselves, and must fade further.
bool CuffController::soundsHaveGone() const {
    constexpr int highestSilentEndMmHg = 60;
    if (!heardATrain())
        return m_pressure < highestSilentEndMmHg && m_pulseEnergy < fadedShareWithoutSounds * m_mostPulseEnergy;
    return m_lastSoundMmHg - m_pressure >= silentFallMmHg && m_pressure < belowAnyGapShare * m_firstSoundMmHg &&
           m_pulseEnergy < fadedShareAfterSounds * m_mostPulseEnergy;
}

// Air leaves in proportion to the pressure. The gain is corrected slowly, so that the valve does not follow the pulses.
double CuffController::steadyValve() {
    constexpr int correctFromS = 5;
    constexpr double correctionPerS = 0.08, leastGain = 0.3, mostGain = 3.0;
    // The slow filter lags, so the pressure is taken to have fallen at the wanted rate for this much longer.
    constexpr double filterLagS = 1.5;
    constexpr double leastDrivingMmHg = 10.0;
    const double wanted = m_settings.deflationMmHgPerS;
    if (m_inPhaseS > correctFromS)
        m_valveGain =
            std::clamp(m_valveGain + correctionPerS * m_stepS * (wanted + m_slope) / wanted, leastGain, mostGain);
    return std::min(1.0, m_valveGain * wanted / std::max(m_slowPressure - filterLagS * wanted, leastDrivingMmHg));
}

// Without sounds, the pulses fade a little under diastolic, and the deflation began above systolic.
double CuffController::levelToHold() const {
    constexpr double marginToLimitMmHg = 30;
    switch (m_settings.hold) {
    case Hold::UnderDiastolic:
        return heardATrain() ? std::max(m_lastSoundMmHg - m_settings.underLastSoundMmHg, lowestDeflationMmHg)
                             : m_fadedAtMmHg;
    case Hold::AboveSystolic:
        return std::min(heardATrain() ? m_firstSoundMmHg + m_settings.overFirstSoundMmHg : m_startMmHg,
                        m_settings.mostMmHg - marginToLimitMmHg);
    case Hold::Low: break;
    }
    return std::min(m_settings.holdMmHg, m_pressure);
}

void CuffController::followDeflation() {
    m_startMmHg = std::max(m_startMmHg, m_pressure);
    if (m_inPhaseS > mostPulseEnergyFromS) m_mostPulseEnergy = std::max(m_mostPulseEnergy, m_pulseEnergy);
    if (m_pulseEnergy >= fadedShareAfterSounds * m_mostPulseEnergy) m_fadedAtMmHg = m_pressure;
    if (!soundsHaveGone() && m_pressure > lowestDeflationMmHg) return;
    m_target = levelToHold();
    m_pumpsToHold = m_target > m_pressure;
    enter(m_held ? CuffPhase::Dumping : CuffPhase::Lowering);
}

void CuffController::advance(double rawMmHg) {
    switch (m_phase) {
    case CuffPhase::Zeroing:
        if (const Zero& zero = m_zero.push(rawMmHg); zero.offsetMmHg) {
            m_offset = *zero.offsetMmHg;
            enter(CuffPhase::Pumping);
        } else if (zero.state != ZeroState::Waiting) {
            fail(CuffFault::NoZero);
        }
        break;
    case CuffPhase::Pumping: pump(); break;
    case CuffPhase::Settling:
        if (m_inPhaseS >= m_settings.settleS) enter(CuffPhase::Listening);
        break;
    case CuffPhase::Listening: decideOnListening(); break;
    case CuffPhase::Deflating: followDeflation(); break;
    case CuffPhase::Lowering:
        if (m_pumpsToHold ? m_pressure >= m_target : m_pressure <= m_target)
            enter(CuffPhase::Holding);
        else if (m_inPhaseS >= m_settings.pumpTimeoutS)
            enter(CuffPhase::Dumping);
        break;
    case CuffPhase::Holding:
        if (m_inPhaseS < m_settings.holdS) break;
        m_held = true;
        enter(m_settings.holdFirst ? CuffPhase::Pumping : CuffPhase::Dumping);
        break;
    case CuffPhase::Dumping:
        if (m_pressure < CuffGuard::emptyMmHg || m_inPhaseS >= CuffGuard::dumpTimeoutS) enter(CuffPhase::Finished);
        break;
    case CuffPhase::Finished: break;
    }
}

CuffCommand CuffController::push(double rawMmHg, double mic) {
    constexpr double loweringValveShare = 0.3;
    const double pressure = rawMmHg - m_offset;
    m_inPhaseS += m_stepS;
    if (!std::isfinite(mic)) fail(CuffFault::SensorFault);
    if (const std::optional<CuffFault> fault = m_guard.push(pressure, m_stepS, m_settings)) fail(*fault);
    if (std::isfinite(pressure) && std::isfinite(mic)) {
        m_pressure = m_fast(pressure);
        const double before = m_slowPressure;
        m_slowPressure = m_slow(pressure);
        m_slope = (m_slowPressure - before) / m_stepS;
        const double pulse = m_pulses(m_pressure);
        m_pulseEnergy =
            m_pulseEnergySmoother(m_phase == CuffPhase::Deflating && m_inPhaseS > pulseEnergyFromS ? pulse * pulse : 0);
        listen(pressure, mic);
    }
    advance(rawMmHg);

    switch (m_phase) {
    case CuffPhase::Pumping: return {true, 0};
    case CuffPhase::Settling:
    case CuffPhase::Listening:
    case CuffPhase::Holding: return {false, 0};
    case CuffPhase::Deflating: return {false, steadyValve()};
    case CuffPhase::Lowering: return {m_pumpsToHold, m_pumpsToHold ? 0 : loweringValveShare};
    default: return {false, 1};
    }
}

} // namespace mesor
