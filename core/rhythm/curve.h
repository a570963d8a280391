#pragma once

#include <vector>

namespace mesor {

inline constexpr int mostHarmonics = 4;

/// The term a cos(2 pi k t / 24) + b sin(2 pi k t / 24).
struct Harmonic {
    double a = 0;
    double b = 0;

    [[nodiscard]] double amplitude() const;
    /// In [0, 2 pi).
    [[nodiscard]] double phaseRad() const;
    /// The clock time of the day's first peak, for the harmonic of order k.
    [[nodiscard]] double peakHour(int k) const;
};

/// A rhythm over the 24-hour clock: a patient's fitted curve (X), or an edge of the band (M1 or M2).
struct Curve {
    double mesor = 0;
    std::vector<Harmonic> harmonics;

    [[nodiscard]] double at(double hour) const;
    [[nodiscard]] double integral(double fromHour, double toHour) const;
};
Curve operator-(Curve left, const Curve& right);

/// A stretch of the clock. It runs through midnight when `toHour` is under `fromHour`; the whole day is 0 to 24.
struct ExcessSpan {
    double fromHour = 0;
    double toHour = 0;
    double areaMmHgH = 0;

    [[nodiscard]] double hours() const { return toHour - fromHour + (toHour < fromHour ? 24 : 0); }
};

struct Excess {
    double areaMmHgH = 0;
    double hours = 0;
    std::vector<ExcessSpan> spans;
};

/// Where and by how much `upper` lies above `lower`. The crossings are solved for and the areas are exact integrals.
Excess excess(const Curve& upper, const Curve& lower);

} // namespace mesor
