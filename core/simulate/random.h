#pragma once

#include <cmath>
#include <cstdint>
#include <numbers>

namespace mesor {

/// Seeded numbers that are the same with every standard library, which <random>'s distributions are not.
class Random {
public:
    explicit Random(std::uint64_t seed) : m_state(seed) {}

    /// SplitMix64.
    std::uint64_t bits() {
        m_state += 0x9E3779B97F4A7C15;
        std::uint64_t z = m_state;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
    double uniform(double low = 0, double high = 1) {
        return low + (high - low) * static_cast<double>(bits() >> 11) * 0x1p-53;
    }
    /// From `low` to `high`, both included.
    int integer(int low, int high) {
        return low + static_cast<int>(bits() % static_cast<std::uint64_t>(high - low + 1));
    }
    bool chance(double probability) { return uniform() < probability; }
    double normal(double mean = 0, double sd = 1) {
        const double radius = std::sqrt(-2 * std::log(1 - uniform()));
        return mean + sd * radius * std::cos(2 * std::numbers::pi * uniform());
    }

private:
    std::uint64_t m_state;
};

} // namespace mesor
