#include "core/rhythm/curve.h"

#include <boost/math/tools/toms748_solve.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace mesor {
namespace {

constexpr double turn = 2 * std::numbers::pi;
constexpr double radiansPerHour = turn / 24;
// Curves that differ by less than this coincide: what is left is the fit's rounding error.
constexpr double negligibleMmHg = 1e-9;
// Only a span shorter than this, a minute, can be overlooked. Its area would be under 0.001 mmHg h.
constexpr double finestStepHours = 1.0 / 60;

double crossing(const Curve& curve, double from, double to, double atFrom, double atTo) {
    std::uintmax_t iterations = 60;
    const auto [low, high] =
        boost::math::tools::toms748_solve([&](double hour) { return curve.at(hour); }, from, to, atFrom, atTo,
                                          [](double a, double b) { return std::abs(a - b) < 1e-11; }, iterations);
    return (low + high) / 2;
}

// The hours in [0, 24] at which the curve changes between positive and not. The curve cannot reach zero sooner than
// its steepest possible slope allows, so the search takes long steps wherever it is far from zero.
std::vector<double> crossings(const Curve& curve) {
    double steepest = 0;
    for (std::size_t k = 0; k < curve.harmonics.size(); ++k)
        steepest += curve.harmonics[k].amplitude() * static_cast<double>(k + 1) * radiansPerHour;
    std::vector<double> hours;
    if (steepest == 0) return hours;
    const double atMidnight = curve.at(0);
    for (double hour = 0, value = atMidnight; hour < 24;) {
        const double next = std::min(24.0, hour + std::max(finestStepHours, std::abs(value) / steepest));
        const double atNext = next < 24 ? curve.at(next) : atMidnight;
        if ((value > 0) != (atNext > 0)) hours.push_back(crossing(curve, hour, next, value, atNext));
        hour = next;
        value = atNext;
    }
    return hours;
}

} // namespace

double Harmonic::amplitude() const {
    return std::hypot(a, b);
}

double Harmonic::phaseRad() const {
    return std::fmod(std::atan2(b, a) + turn, turn);
}

double Harmonic::peakHour(int k) const {
    return phaseRad() / (k * radiansPerHour);
}

double Curve::at(double hour) const {
    const double cos1 = std::cos(radiansPerHour * hour), sin1 = std::sin(radiansPerHour * hour);
    double value = mesor, cosK = cos1, sinK = sin1;
    for (const Harmonic& harmonic : harmonics) {
        value += harmonic.a * cosK + harmonic.b * sinK;
        const double cosNext = cosK * cos1 - sinK * sin1;
        sinK = sinK * cos1 + cosK * sin1;
        cosK = cosNext;
    }
    return value;
}

double Curve::integral(double fromHour, double toHour) const {
    double area = mesor * (toHour - fromHour);
    for (std::size_t k = 0; k < harmonics.size(); ++k) {
        const double w = static_cast<double>(k + 1) * radiansPerHour;
        area += harmonics[k].a * (std::sin(w * toHour) - std::sin(w * fromHour)) / w;
        area -= harmonics[k].b * (std::cos(w * toHour) - std::cos(w * fromHour)) / w;
    }
    return area;
}

Curve operator-(Curve left, const Curve& right) {
    left.mesor -= right.mesor;
    left.harmonics.resize(std::max(left.harmonics.size(), right.harmonics.size()));
    for (std::size_t k = 0; k < right.harmonics.size(); ++k) {
        left.harmonics[k].a -= right.harmonics[k].a;
        left.harmonics[k].b -= right.harmonics[k].b;
    }
    return left;
}

Excess excess(const Curve& upper, const Curve& lower) {
    const Curve difference = upper - lower;
    Curve clear = difference;
    clear.mesor -= negligibleMmHg;
    std::vector<double> edges = crossings(clear);
    if (clear.at(0) > 0) {
        // The first crossing ends the span that the last one began, the evening before.
        if (edges.empty())
            edges = {0, 24};
        else
            std::rotate(edges.begin(), edges.begin() + 1, edges.end());
    }
    Excess result;
    for (std::size_t i = 0; i + 1 < edges.size(); i += 2) {
        ExcessSpan span{edges[i], edges[i + 1]};
        span.areaMmHgH = difference.integral(span.fromHour, span.fromHour + span.hours());
        result.areaMmHgH += span.areaMmHgH;
        result.hours += span.hours();
        result.spans.push_back(span);
    }
    return result;
}

} // namespace mesor
