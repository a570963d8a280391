#pragma once

#include "core/signal/filters.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

namespace mesor {

/// The running mean size of a channel between sounds. Loud samples count as ordinary ones.
class NoiseFloor {
public:
    explicit NoiseFloor(double rateHz) : m_least(1 / (memoryS * rateHz)) {}

    void push(double value) {
        const double size = std::abs(value);
        if (m_weight > m_least) m_weight /= 1 + m_weight;
        m_level += m_weight * ((settled() ? std::min(size, 3 * m_level + 0.002) : size) - m_level);
    }
    [[nodiscard]] double level() const { return m_level; }
    /// About five SDs of Gaussian noise, and out of reach until the level is known.
    [[nodiscard]] double threshold() const { return settled() ? 6 * m_level : INFINITY; }

private:
    [[nodiscard]] bool settled() const { return m_weight < 2 * m_least; }

    static constexpr double memoryS = 0.6;
    double m_least;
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
        // The trace keeps filters that are fed silence out of the slow subnormal numbers.
        m_trace = -m_trace;
        return withoutHum(m_offset(mic + m_trace));
    }

    [[nodiscard]] double rateHz() const { return m_rateHz; }
    [[nodiscard]] double timeS() const { return m_timeS; }
    [[nodiscard]] int samplesIn(double seconds) const {
        return std::max(1, static_cast<int>(std::lround(seconds * m_rateHz)));
    }

private:
    /// A sine wave that turns by itself, and is nudged towards the hum.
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
    double m_trace = 1e-15;
    double m_slow = 0, m_slowShare;
    Biquad m_antiAlias, m_offset;
    std::array<Hum, 2> m_hums;
};

} // namespace mesor
