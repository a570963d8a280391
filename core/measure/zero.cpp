#include "core/measure/zero.h"

#include "core/signal/filters.h"

#include <cmath>

namespace mesor {
namespace {

constexpr double inflatedMmHg = 40;
constexpr double risenMmHg = 3;

} // namespace

const Zero& SensorZero::push(double rawMmHg) {
    if (m_zero.state != ZeroState::Waiting) return m_zero;
    const double intoReadingS = static_cast<double>(m_samples) / m_rateHz - m_readings * m_settings.intervalS;
    ++m_samples;
    m_zero.timeS = static_cast<double>(m_samples) / m_rateHz;
    if (intoReadingS < 0) return m_zero;
    m_sum += rawMmHg;
    ++m_summed;
    if (m_summed < m_settings.averageS * m_rateHz) return m_zero;

    const double reading = m_sum / m_summed;
    // Samples are single-precision, so a step of exactly the tolerance needs a little slack.
    constexpr double roundingSlackMmHg = 1e-5;
    const bool settled =
        m_readings > 0 && std::abs(reading - m_previous) <= m_settings.toleranceMmHg + roundingSlackMmHg;
    m_previous = reading;
    m_sum = 0;
    m_summed = 0;
    ++m_readings;
    if (settled && std::abs(reading) <= m_settings.largestOffsetMmHg)
        m_zero = {ZeroState::Found, reading, m_zero.timeS};
    else if (settled)
        m_zero.state = ZeroState::TooLarge;
    else if (m_zero.timeS >= m_settings.timeoutS)
        m_zero.state = ZeroState::TimedOut;
    return m_zero;
}

Zero findZero(const Signal& cuff, const ZeroSettings& settings) {
    constexpr double smoothingHz = 2, filterSettleS = 0.4;
    SensorZero sensor(cuff.rateHz, settings);
    Biquad smooth = Biquad::lowPass(smoothingHz, cuff.rateHz);
    double lowest = INFINITY;
    for (std::size_t i = 0; i < cuff.samples.size(); ++i) {
        const double level = smooth(cuff.samples[i]);
        // The filter starts from the first sample, so its first outputs still carry that sample's noise.
        if (cuff.timeOf(i) >= filterSettleS) lowest = std::min(lowest, level);
        if (lowest > inflatedMmHg && std::isfinite(lowest)) return {ZeroState::AlreadyInflated};
        if (level > lowest + risenMmHg) break;
        if (const Zero& zero = sensor.push(cuff.samples[i]); zero.state != ZeroState::Waiting) return zero;
    }
    return {ZeroState::NotSettled};
}

} // namespace mesor
