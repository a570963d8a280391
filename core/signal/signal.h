#pragma once

// Sampled signals and the arithmetic on them. Nothing in this folder knows about blood pressure; core/measure builds on
// it.
//
// A Signal is one channel's samples with their rate, and a Stretch is a span of time in it. filters.h has low-pass and
// high-pass filters, both for one sample at a time and for a whole recording, and also resampling and the median.
// derivative.h smooths and differentiates in one step, for finding the bends in a pulse wave.

#include <vector>

namespace mesor {

/// Evenly spaced samples; the first is at time zero. An absent channel is an empty signal.
struct Signal {
    double rateHz = 0;
    std::vector<float> samples;

    [[nodiscard]] bool empty() const { return samples.empty(); }
    [[nodiscard]] double durationS() const { return empty() ? 0 : timeOf(samples.size()); }
    [[nodiscard]] double timeOf(std::size_t index) const { return static_cast<double>(index) / rateHz; }
    /// The nearest sample that exists.
    [[nodiscard]] std::size_t indexAt(double timeS) const;
    /// Interpolated, and held level beyond the ends.
    [[nodiscard]] double at(double timeS) const;
    [[nodiscard]] Signal slice(double fromS, double toS) const;
    bool operator==(const Signal&) const = default;
};

/// A stretch of a measurement, in seconds from its start.
struct Stretch {
    double fromS = 0;
    double toS = 0;

    [[nodiscard]] double durationS() const { return toS - fromS; }
    [[nodiscard]] bool contains(double timeS) const { return timeS >= fromS && timeS <= toS; }
};

} // namespace mesor
