#include "core/signal/filters.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace mesor {
namespace {

// A filter that is fed silence decays into subnormal numbers, which are slow. Adding this to each sample stops that,
// and is far too small to matter otherwise.
constexpr double subnormalGuard = 1e-30;

Signal bothWays(const Signal& signal, const Biquad& filter, double cornerHz) {
    const std::vector<float>& in = signal.samples;
    if (in.empty()) return signal;
    const std::size_t pad = std::min(in.size() - 1, static_cast<std::size_t>(1.5 * signal.rateHz / cornerHz) + 3);
    const std::size_t last = in.size() - 1;
    Signal out{signal.rateHz, std::vector<float>(in.size() + pad)};
    Biquad forwards = filter, backwards = filter;
    for (std::size_t i = pad; i > 0; --i)
        forwards(2.0 * in[0] - in[i]);
    for (std::size_t i = 0; i <= last; ++i)
        out.samples[i] = static_cast<float>(forwards(in[i] + subnormalGuard));
    for (std::size_t i = 1; i <= pad; ++i)
        out.samples[last + i] = static_cast<float>(forwards(2.0 * in[last] - in[last - i]));
    for (std::size_t i = out.samples.size(); i-- > 0;)
        out.samples[i] = static_cast<float>(backwards(out.samples[i] + subnormalGuard));
    out.samples.resize(in.size());
    return out;
}

} // namespace

Biquad::Biquad(double cornerHz, double rateHz, bool low) {
    const double k = std::tan(std::numbers::pi * std::min(cornerHz / rateHz, 0.45));
    const double norm = 1 / (1 + std::numbers::sqrt2 * k + k * k);
    m_b0 = low ? k * k * norm : norm;
    m_b1 = low ? 2 * m_b0 : -2 * m_b0;
    m_a1 = 2 * (k * k - 1) * norm;
    m_a2 = (1 - std::numbers::sqrt2 * k + k * k) * norm;
}

Biquad Biquad::lowPass(double cornerHz, double rateHz) {
    return {cornerHz, rateHz, true};
}

Biquad Biquad::highPass(double cornerHz, double rateHz) {
    return {cornerHz, rateHz, false};
}

void Biquad::start(double input) {
    const double output = m_b1 > 0 ? input : 0;
    m_z1 = output - m_b0 * input;
    m_z2 = m_b0 * input - m_a2 * output;
    m_started = true;
}

Signal lowPassed(const Signal& signal, double cornerHz) {
    return signal.empty() ? signal : bothWays(signal, Biquad::lowPass(cornerHz, signal.rateHz), cornerHz);
}

Signal highPassed(const Signal& signal, double cornerHz) {
    return signal.empty() ? signal : bothWays(signal, Biquad::highPass(cornerHz, signal.rateHz), cornerHz);
}

Signal resampled(const Signal& signal, double rateHz) {
    if (signal.empty() || signal.rateHz == rateHz) return {rateHz, signal.samples};
    const double step = signal.rateHz / rateHz;
    const auto last = static_cast<std::ptrdiff_t>(signal.samples.size()) - 1;
    Signal out{rateHz, std::vector<float>(static_cast<std::size_t>(static_cast<double>(last) / step) + 1)};
    // A triangular window: linear interpolation going up, and a wider average going down.
    const double reach = std::max(1.0, step);
    for (std::size_t i = 0; i < out.samples.size(); ++i) {
        const double centre = static_cast<double>(i) * step;
        const auto from = std::max<std::ptrdiff_t>(0, static_cast<std::ptrdiff_t>(centre - reach + 1));
        const auto to = std::min(last, static_cast<std::ptrdiff_t>(centre + reach));
        double sum = 0, weights = 0;
        for (std::ptrdiff_t j = from; j <= to; ++j) {
            const double weight = reach - std::abs(static_cast<double>(j) - centre);
            sum += weight * signal.samples[j];
            weights += weight;
        }
        out.samples[i] = static_cast<float>(sum / weights);
    }
    return out;
}

double median(std::vector<double> values) {
    const auto middle = values.begin() + static_cast<std::ptrdiff_t>(values.size() / 2);
    std::nth_element(values.begin(), middle, values.end());
    return values.size() % 2 == 1 ? *middle : (*middle + *std::max_element(values.begin(), middle)) / 2;
}

} // namespace mesor
