#include "core/signal/derivative.h"

#include <Eigen/Core>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace mesor {
namespace {

// A fourth derivative's kernel has long tails; cut shorter, it lets offsets and hum through.
constexpr double reachInWidths = 6.5;

// The Gaussian's derivatives are the Gaussian times these polynomials.
double hermite(int order, double x) {
    double before = 0, value = 1;
    for (int n = 0; n < order; ++n) {
        const double next = x * value - n * before;
        before = value;
        value = next;
    }
    return value;
}

} // namespace

Signal smoothedDerivative(const Signal& signal, int order, double widthS) {
    if (signal.empty()) return signal;
    const double width = widthS * signal.rateHz;
    const auto reach = static_cast<Eigen::Index>(std::ceil(reachInWidths * width));
    const double gain = 1 / (std::sqrt(2 * std::numbers::pi) * width * std::pow(widthS, order));
    Eigen::VectorXd kernel(2 * reach + 1);
    for (Eigen::Index i = 0; i < kernel.size(); ++i) {
        const double x = static_cast<double>(i - reach) / width;
        kernel[i] = gain * hermite(order, x) * std::exp(-0.5 * x * x);
    }
    const auto count = static_cast<Eigen::Index>(signal.samples.size());
    Eigen::VectorXd padded(count + 2 * reach);
    for (Eigen::Index i = 0; i < padded.size(); ++i)
        padded[i] = signal.samples[std::clamp<Eigen::Index>(i - reach, 0, count - 1)];
    Signal out = signal;
    for (Eigen::Index i = 0; i < count; ++i)
        out.samples[i] = static_cast<float>(kernel.dot(padded.segment(i, kernel.size())));
    return out;
}

} // namespace mesor
