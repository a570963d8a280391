#include "core/simulate/heart.h"

#include <algorithm>

namespace mesor {
namespace {

double bell(double x, double centre, double width) {
    return std::exp(-0.5 * std::pow((x - centre) / width, 2));
}

double smoothStep(double x) {
    x = std::clamp(x, 0.0, 1.0);
    return x * x * x * (10 + x * (6 * x - 15));
}

} // namespace

Heart::Heart(const ArmSettings& settings, std::uint64_t seed)
    : m_settings(settings), m_random(seed), m_breathPhase(m_random.uniform(0, 6.28)),
      m_breathHz(m_random.uniform(0.2, 0.3)) {
    // Systole shortens as the rate rises; the times below are for 70 a minute.
    const double pace = std::pow(70 / settings.truth.pulse, 0.45);
    const double periodS = 60 / settings.truth.pulse;
    for (std::size_t i = 0; i < m_shape.size(); ++i) {
        const double seconds = static_cast<double>(i) / shapeRateHz, t = seconds / pace;
        const double waves = bell(t, 0.115, 0.042) + settings.truth.reflection * bell(t, 0.228, 0.05);
        const double runOff =
            0.36 * smoothStep((t - 0.1) / 0.3) * std::exp(-std::max(0.0, seconds - 0.3 * pace) / (0.45 * periodS));
        m_shape[i] = static_cast<float>((waves + runOff + 0.1 * bell(t, 0.42, 0.04)) * smoothStep(t / 0.05));
    }
    const float peak = *std::max_element(m_shape.begin(), m_shape.end());
    for (float& value : m_shape)
        value /= peak;
    m_beat = {-m_random.uniform(0, periodS), periodS, settings.truth.systolic, settings.truth.diastolic};
    m_next = following(m_beat);
}

Heart::Beat Heart::following(const Beat& previous) {
    const Circulation& truth = m_settings.truth;
    const double usualS = 60 / truth.pulse;
    Beat beat{.startS = previous.startS + previous.periodS};
    const double breath = std::sin(2 * std::numbers::pi * m_breathHz * beat.startS + m_breathPhase);
    const bool ectopic = m_nextIsEctopic;
    m_nextIsEctopic = !ectopic && m_random.chance(m_settings.ectopicShare);
    if (m_settings.irregularRhythm)
        beat.periodS = std::clamp(usualS * std::exp(m_random.normal(-0.02, 0.2)), 0.28, 2.4);
    else
        beat.periodS = usualS *
                       (m_nextIsEctopic ? 0.65
                        : ectopic       ? 1.35
                                        : 1) *
                       (1 - 0.025 * breath + m_random.normal(0, 0.008));
    // A heart that had less time to fill ejects less.
    const double filling = ectopic ? 0.6 : std::pow(previous.periodS / usualS, m_settings.irregularRhythm ? 0.4 : 0.15);
    beat.diastolic = truth.diastolic + 0.6 * m_settings.breathingMmHg * breath;
    beat.systolic =
        beat.diastolic + (truth.systolic - truth.diastolic) * filling + 0.4 * m_settings.breathingMmHg * breath;
    return beat;
}

double Heart::shapeAt(double sinceStartS) const {
    const double position = std::min(sinceStartS * shapeRateHz, static_cast<double>(m_shape.size() - 2));
    const auto index = static_cast<std::size_t>(position);
    return m_shape[index] + (m_shape[index + 1] - m_shape[index]) * (position - static_cast<double>(index));
}

double Heart::pressureAt(double timeS) {
    while (timeS >= m_next.startS) {
        m_beat = m_next;
        m_next = following(m_beat);
    }
    const double since = timeS - m_beat.startS;
    const double wave = m_beat.diastolic + (m_beat.systolic - m_beat.diastolic) * shapeAt(since);
    // Late in the beat, the pressure is drawn to where the next one starts.
    const double end = m_beat.diastolic + (m_beat.systolic - m_beat.diastolic) * shapeAt(m_beat.periodS);
    return wave + (m_next.diastolic - end) * smoothStep((since / m_beat.periodS - 0.45) / 0.55);
}

double Heart::riseTimeS(double share) const {
    const auto* reached =
        std::find_if(m_shape.begin(), m_shape.end(), [&](float value) { return value >= std::min(share, 1.0); });
    return static_cast<double>(reached - m_shape.begin()) / shapeRateHz;
}

} // namespace mesor
