#pragma once

#include "core/measure/oscillometry.h"

namespace mesor {

/// Pulse height as a smooth function of cuff pressure, from the beats without a fault.
class PulseEnvelope {
public:
    enum class Side { Above, Below };

    PulseEnvelope(const std::vector<CuffBeat>& beats, double smoothingMmHg);

    /// True if there were too few beats. No other member may then be called.
    [[nodiscard]] bool empty() const { return m_heights.empty(); }
    [[nodiscard]] double at(double cuffMmHg) const;
    [[nodiscard]] double peakHeight() const { return m_heights[m_peak]; }
    [[nodiscard]] double peakMmHg() const { return pressureOf(m_peak); }
    /// The pressure of the outermost beat.
    [[nodiscard]] double endMmHg(Side side) const { return pressureOf(side == Side::Above ? m_heights.size() - 1 : 0); }
    /// Going out from the peak, where the height falls to this share of it. A shallow dip in a broad top does not
    /// count.
    [[nodiscard]] std::optional<double> crossing(Side side, double share) const;
    /// The greatest height further out than this pressure, as a share of the peak.
    [[nodiscard]] double tallestBeyond(double cuffMmHg) const;

private:
    [[nodiscard]] double pressureOf(std::size_t index) const { return m_lowestMmHg + static_cast<double>(index); }

    double m_lowestMmHg = 0;
    std::vector<double> m_heights; ///< One for each mmHg.
    std::size_t m_peak = 0;
};

} // namespace mesor
