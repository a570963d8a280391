#pragma once

#include "core/simulate/arm_settings.h"

#include <array>

namespace mesor {

/// The brachial pressure wave, beat by beat: an incident wave, its reflection, and the run-off after the notch.
class Heart {
public:
    struct Beat {
        double startS = 0;
        double periodS = 1;
        double systolic = 0;
        double diastolic = 0;
    };

    Heart(const ArmSettings& settings, std::uint64_t seed);

    /// Time must not go back.
    double pressureAt(double timeS);
    /// The beat after the one that the last call fell in.
    [[nodiscard]] const Beat& next() const { return m_next; }
    /// How long after a beat's start its upstroke reaches this share of its height.
    [[nodiscard]] double riseTimeS(double share) const;

private:
    [[nodiscard]] Beat following(const Beat& previous);
    [[nodiscard]] double shapeAt(double sinceStartS) const;

    static constexpr double shapeRateHz = 1000;
    ArmSettings m_settings;
    Random m_random;
    double m_breathPhase;
    double m_breathHz;
    bool m_nextIsEctopic = false;
    std::array<float, 2600> m_shape{};
    Beat m_beat, m_next;
};

} // namespace mesor
