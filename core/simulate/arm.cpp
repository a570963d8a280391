#include "core/simulate/arm.h"

#include <algorithm>

namespace mesor {
namespace {

constexpr double turn = 2 * std::numbers::pi;
constexpr double stepS = 1 / Arm::rateHz;
// A sound's slow part begins this long before its spike, at the most.
constexpr double soundLeadS = 0.11;

double arteryVolume(const ArmSettings& arm, double transmuralMmHg) {
    return transmuralMmHg < 0 ? arm.collapseMmHg * std::exp(transmuralMmHg / arm.collapseMmHg)
                              : arm.collapseMmHg + arm.stretchMmHg * (1 - std::exp(-transmuralMmHg / arm.stretchMmHg));
}

double hump(double share) {
    return share <= 0 || share >= 1 ? 0 : 0.5 - 0.5 * std::cos(turn * share);
}

double quantised(double value, double step) {
    return std::round(value / step) * step;
}

} // namespace

Arm::Arm(const ArmSettings& settings, std::uint64_t seed)
    : m_settings(settings), m_random(seed), m_heart(settings, m_random.bits()), m_ringHz(m_random.uniform(35, 60)),
      m_tallestVolume((settings.collapseMmHg + settings.stretchMmHg) *
                      (1 - std::exp((settings.truth.diastolic - settings.truth.systolic) /
                                    (settings.collapseMmHg + settings.stretchMmHg)))) {}

void Arm::moveAir(const CuffCommand& command) {
    const double inflow = command.pump ? 22 * (1 - m_air / 600) : 0;
    m_airSlope = inflow - (command.valve * m_settings.valveGain + m_settings.leakPerS) * m_air;
    m_air += m_airSlope * stepS;
}

// The artery sounds when a beat forces it open: when the cuff lies between that beat's two pressures.
void Arm::scheduleSound() {
    const Heart::Beat& beat = m_heart.next();
    if (beat.startS == m_scheduledBeatS || beat.startS - m_timeS > soundLeadS) return;
    m_scheduledBeatS = beat.startS;
    const double cuff = m_air + m_airSlope * (soundLeadS + 0.06);
    const double depth = (beat.systolic - cuff) / (beat.systolic - beat.diastolic);
    if (depth <= 0 || depth >= 1 || m_settings.pulseMmHg == 0 || m_settings.soundHeight == 0) return;
    if (m_settings.auscultatoryGap && depth > 0.22 && depth < 0.48) return;
    const double loudness = (0.3 + 0.7 * std::sin(std::numbers::pi * depth)) * std::exp(m_random.normal(0, 0.1));
    const double timeS = beat.startS + m_heart.riseTimeS(1 - depth);
    m_events.push_back({depth < 0.35 ? Noise::SystolicSound : Noise::DiastolicSound, timeS,
                        m_settings.soundHeight * loudness, 0.12, m_ringHz});
    m_soundTimes.push_back(timeS);
}

void Arm::scheduleDisturbances(const CuffCommand& command) {
    const auto sign = [&] { return m_random.chance(0.5) ? 1 : -1; };
    const bool valveSnaps = std::abs(command.valve - m_previous.valve) > 0.2 || command.pump != m_previous.pump;
    if (valveSnaps || m_random.chance(m_settings.clicksPerMin / 60 * stepS))
        m_events.push_back({Noise::Click, m_timeS, sign() * m_random.uniform(0.4, 2), 0.04, m_random.uniform(70, 160)});
    if (m_random.chance(m_settings.movementsPerMin / 60 * stepS))
        m_events.push_back({Noise::Movement, m_timeS, sign() * m_random.uniform(1.5, 8), m_random.uniform(0.6, 2.5),
                            m_random.uniform(0.6, 2.5)});
    m_previous = command;
}

Arm::Sample Arm::sounding(const Event& event) {
    const double t = m_timeS - event.timeS;
    if (event.kind == Noise::Movement) {
        const double size = event.height * hump(t / event.lengthS);
        return {size * (0.5 + 0.7 * std::sin(turn * event.hertz * t)),
                0.1 * size *
                    (std::sin(turn * 5.3 * event.hertz * t) + 0.5 * std::sin(turn * 17 * event.hertz * t) +
                     m_random.normal(0, 0.4))};
    }
    if (event.kind == Noise::Click) return {0, event.height * std::exp(-t / 0.005) * std::cos(turn * event.hertz * t)};
    // Both shapes end in a fast trailing edge that rings. Near systolic a slow edge leads up to the spike; lower
    // down the spike is sharp, and a slow bulge of the other sign comes before it.
    if (t >= 0) return {0, event.height * std::exp(-t / 0.012) * std::cos(turn * event.hertz * t)};
    if (event.kind == Noise::SystolicSound) return {0, event.height * std::pow(std::max(0.0, 1 + t / 0.06), 1.5)};
    return {0, event.height * (hump(0.5 + t / 0.024) - 0.4 * hump(1 + t / soundLeadS))};
}

Arm::Sample Arm::step(const CuffCommand& command) {
    m_timeS += stepS;
    moveAir(command);
    const double artery = m_heart.pressureAt(m_timeS);
    scheduleSound();
    scheduleDisturbances(command);

    // A slack cuff feels no pulse.
    const double contact = std::min(1.0, m_air / 25);
    const Circulation& truth = m_settings.truth;
    const auto swingTo = [&](double mmHg) {
        return (arteryVolume(m_settings, mmHg - m_air) - arteryVolume(m_settings, truth.diastolic - m_air)) /
               m_tallestVolume;
    };
    const double flattening =
        m_settings.flatTopShare < 1 ? std::min(1.0, m_settings.flatTopShare / swingTo(truth.systolic)) : 1;
    const double pulse =
        contact * (m_settings.pulseMmHg * flattening * swingTo(artery) +
                   m_settings.edgePulseMmHg * (artery - truth.diastolic) / (truth.systolic - truth.diastolic));
    const double hum = m_settings.hum == 0 ? 0 : m_settings.hum * std::sin(turn * m_settings.humHz * m_timeS);
    const double leftover = m_settings.leftoverMmHg == 0 ? 0 : m_settings.leftoverMmHg * std::exp(-m_timeS / 1.5);
    Sample sample{m_air + pulse + hum + leftover + m_settings.sensorOffsetMmHg +
                      m_settings.sensorDriftMmHgPerMin * m_timeS / 60 + m_random.normal(0, m_settings.cuffNoiseMmHg),
                  0.025 * m_settings.soundHeight * m_micPulse(pulse) + hum +
                      m_random.normal(0, m_settings.micNoise + (command.pump ? 0.05 : 0))};
    for (const Event& event : m_events) {
        const Sample part = sounding(event);
        sample.cuffMmHg += contact * part.cuffMmHg;
        sample.mic += part.mic;
    }
    std::erase_if(m_events, [&](const Event& event) { return m_timeS > event.timeS + event.lengthS; });
    return {quantised(sample.cuffMmHg, cuffStepMmHg), quantised(std::clamp(sample.mic, -4.0, 4.0), micStep)};
}

SimulatedMeasurement simulateMeasurement(const ArmSettings& arm, std::uint64_t seed, const CuffSettings& cuff) {
    Arm body(arm, seed);
    CuffController controller(Arm::rateHz, cuff);
    Measurement recorded{.cuff = {Arm::rateHz / 2}, .mic = {Arm::rateHz}};
    for (CuffCommand command; controller.phase() != CuffPhase::Finished;) {
        const Arm::Sample sample = body.step(command);
        command = controller.push(sample.cuffMmHg, sample.mic);
        if (recorded.mic.samples.size() % 2 == 0) recorded.cuff.samples.push_back(static_cast<float>(sample.cuffMmHg));
        recorded.mic.samples.push_back(static_cast<float>(sample.mic));
    }
    return {std::move(recorded), controller.fault(), body.soundTimesS()};
}

} // namespace mesor
