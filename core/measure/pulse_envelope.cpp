#include "core/measure/pulse_envelope.h"

#include <algorithm>
#include <cmath>

namespace mesor {
namespace {

constexpr std::size_t leastEnvelopeBeats = 5;

struct Point {
    double mmHg = 0;
    double height = 0;
};

/// A line fitted under a bell of weights. Unlike an average, it keeps the slope at the ends of a short deflation.
double smoothed(const std::vector<Point>& points, double mmHg, double widthMmHg) {
    constexpr int bellReachWidths = 4;
    // Across a gap the bell widens until it reaches a beat on each side.
    const auto above = std::partition_point(points.begin() + 1, points.end() - 1,
                                            [&](const Point& point) { return point.mmHg < mmHg; });
    const double width = std::max(widthMmHg, (above->mmHg - (above - 1)->mmHg) / 2);
    // The sums are weighted, with x the distance and y the height.
    double weights = 0, sumX = 0, sumY = 0, sumXX = 0, sumXY = 0;
    for (const Point& point : points) {
        const double distance = (point.mmHg - mmHg) / width;
        if (std::abs(distance) > bellReachWidths) continue;
        const double weight = std::exp(-0.5 * distance * distance);
        weights += weight;
        sumX += weight * distance;
        sumY += weight * point.height;
        sumXX += weight * distance * distance;
        sumXY += weight * distance * point.height;
    }
    // Keeps the slope finite where all the beats share one pressure.
    constexpr double slopeDamping = 0.02;
    sumXX += slopeDamping * weights;
    return std::max(0.0, (sumXX * sumY - sumX * sumXY) / (sumXX * weights - sumX * sumX));
}

} // namespace

PulseEnvelope::PulseEnvelope(const std::vector<CuffBeat>& beats, double smoothingMmHg) {
    std::vector<Point> points;
    for (const CuffBeat& beat : beats)
        if (beat.fault == BeatFault::None) points.push_back({beat.cuffMmHg, beat.heightMmHg});
    if (points.size() < leastEnvelopeBeats) return;
    // The median of three takes out a single odd beat and leaves a flank as it is.
    const std::vector<Point> raw = points;
    for (std::size_t i = 1; i + 1 < raw.size(); ++i) {
        const auto [low, high] = std::minmax(raw[i - 1].height, raw[i + 1].height);
        points[i].height = std::clamp(raw[i].height, low, high);
    }
    std::sort(points.begin(), points.end(), [](const Point& a, const Point& b) { return a.mmHg < b.mmHg; });
    m_lowestMmHg = points.front().mmHg;
    m_heights.resize(static_cast<std::size_t>(std::lround(points.back().mmHg - m_lowestMmHg)) + 1);
    for (std::size_t i = 0; i < m_heights.size(); ++i)
        m_heights[i] = smoothed(points, pressureOf(i), smoothingMmHg);
    m_peak = static_cast<std::size_t>(std::max_element(m_heights.begin(), m_heights.end()) - m_heights.begin());
}

double PulseEnvelope::at(double cuffMmHg) const {
    const double position = std::clamp(cuffMmHg - m_lowestMmHg, 0.0, static_cast<double>(m_heights.size() - 1));
    const auto index = static_cast<std::size_t>(position);
    return std::lerp(m_heights[index], m_heights[std::min(index + 1, m_heights.size() - 1)],
                     position - static_cast<double>(index));
}

std::optional<double> PulseEnvelope::crossing(Side side, double share) const {
    constexpr double deepestDipShare = 0.12, leastRecoveryShare = 0.03;
    const double level = share * peakHeight();
    std::optional<double> found;
    for (std::size_t i = m_peak; side == Side::Above ? i + 1 < m_heights.size() : i > 0;) {
        const std::size_t next = side == Side::Above ? i + 1 : i - 1;
        if (!found && m_heights[next] < level)
            found =
                std::lerp(pressureOf(i), pressureOf(next), (m_heights[i] - level) / (m_heights[i] - m_heights[next]));
        if (m_heights[next] < level - deepestDipShare * peakHeight()) break;
        if (m_heights[next] > level + leastRecoveryShare * peakHeight()) found.reset();
        i = next;
    }
    return found;
}

double PulseEnvelope::tallestBeyond(double cuffMmHg) const {
    double tallest = 0;
    for (std::size_t i = 0; i < m_heights.size(); ++i)
        if ((pressureOf(i) > cuffMmHg) == (cuffMmHg > peakMmHg())) tallest = std::max(tallest, m_heights[i]);
    return tallest / peakHeight();
}

} // namespace mesor
