#pragma once

#include "core/signal/filters.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

namespace mesor {

/// The running mean size of a channel between sounds. Loud samples are capped, so that a sound barely raises it.
class NoiseFloor {
public:
    explicit NoiseFloor(double rateHz) : m_leastWeight(1 / (memoryS * rateHz)) {}

    void push(double value) {
        const double size = std::abs(value);
        if (m_weight > m_leastWeight) m_weight /= 1 + m_weight;
        m_level += m_weight * ((settled() ? std::min(size, capOverLevel * m_level + leastCap) : size) - m_level);
    }
    [[nodiscard]] double level() const { return m_level; }
    /// About five SDs of Gaussian noise. It is infinite until the level is known, so that nothing is heard before then.
    [[nodiscard]] double threshold() const { return settled() ? thresholdOverLevel * m_level : INFINITY; }

private:
    [[nodiscard]] bool settled() const { return m_weight < settledOverLeastWeight * m_leastWeight; }

    static constexpr double memoryS = 0.6;
    static constexpr int capOverLevel = 3;
    static constexpr double leastCap = 0.002; // Lets the level rise from zero.
    static constexpr int thresholdOverLevel = 6;
    static constexpr int settledOverLeastWeight = 2;
    double m_leastWeight;
    double m_weight = 1;
    double m_level = 0;
};

/// The latest samples of a channel.
class History {
public:
    void push(double value) { m_values[++m_newest % size] = static_cast<float>(value); }
    [[nodiscard]] double ago(int samples) const { return m_values[(m_newest - static_cast<unsigned>(samples)) % size]; }

private:
    static constexpr unsigned size = 512; // Half a second at the highest working rate.
    std::array<float, size> m_values{};
    unsigned m_newest = 0;
};

/// What every recogniser does first: come down to a working rate under 1 kHz, and take out offset and mains hum.
class MicInput {
public:
    explicit MicInput(double rateHz);

    /// Empty between working samples.
    std::optional<double> push(double mic) {
        if (!std::isfinite(mic)) mic = m_previous;
        m_previous = mic;
        if (m_every > 1) mic = m_antiAlias(mic);
        if (++m_skipped < m_every) return std::nullopt;
        m_skipped = 0;
        m_timeS += m_stepS;
        // A filter that is fed silence decays into subnormal numbers, which are slow. A tiny alternating input stops
        // it.
        m_subnormalGuard = -m_subnormalGuard;
        return withoutHum(m_offset(mic + m_subnormalGuard));
    }

    [[nodiscard]] double rateHz() const { return m_rateHz; }
    [[nodiscard]] double timeS() const { return m_timeS; }
    [[nodiscard]] int samplesIn(double seconds) const {
        return std::max(1, static_cast<int>(std::lround(seconds * m_rateHz)));
    }

private:
    /// An oscillator at one mains frequency. Each sample nudges it towards the hum, and its output is subtracted.
    struct Hum {
        double cosine = 1, sine = 0, gain = 0;
        double real = 0, imaginary = 0;
    };

    double withoutHum(double value) {
        const double clean = value - m_hums[0].real - m_hums[1].real;
        // A sound has much of its energy near the mains frequency, and must not set the canceller ringing.
        const double nudge = std::clamp(clean - m_slow, -largestNudge, largestNudge);
        m_slow += m_slowShare * (clean - m_slow);
        for (Hum& hum : m_hums) {
            const double real = hum.real + hum.gain * nudge;
            hum.real = real * hum.cosine - hum.imaginary * hum.sine;
            hum.imaginary = real * hum.sine + hum.imaginary * hum.cosine;
        }
        return clean;
    }

    static constexpr double largestNudge = 0.1;
    int m_every;
    int m_skipped = 0;
    double m_rateHz, m_stepS, m_timeS;
    double m_previous = 0;
    double m_subnormalGuard = 1e-15;
    double m_slow = 0, m_slowShare;
    Biquad m_antiAlias, m_offset;
    std::array<Hum, 2> m_hums;
};

} // namespace mesor
