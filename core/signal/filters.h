#pragma once

#include "core/signal/signal.h"

namespace mesor {

/// A second-order Butterworth section that takes a sample at a time. It starts as if its first input had always been
/// there, so an offset causes no transient. A corner too near half the rate is moved down.
class Biquad {
public:
    static Biquad lowPass(double cornerHz, double rateHz);
    static Biquad highPass(double cornerHz, double rateHz);

    double operator()(double input) {
        if (!m_started) start(input);
        const double output = m_b0 * input + m_z1;
        m_z1 = m_b1 * input - m_a1 * output + m_z2;
        m_z2 = m_b0 * input - m_a2 * output;
        return output;
    }

private:
    Biquad(double cornerHz, double rateHz, bool low);
    void start(double input);

    double m_b0 = 1, m_b1 = 0, m_a1 = 0, m_a2 = 0;
    double m_z1 = 0, m_z2 = 0;
    bool m_started = false;
};

/// These filter forwards and then backwards, so that nothing is delayed. The ends are mirrored through their last
/// value, which lets a ramp pass unbent.
Signal lowPassed(const Signal& signal, double cornerHz);
Signal highPassed(const Signal& signal, double cornerHz);

/// The signal at another rate, on the same clock. When the rate goes down, each new sample is a weighted mean of the
/// old ones around it, which limits aliasing.
Signal resampled(const Signal& signal, double rateHz);

/// The middle value. The input must not be empty.
double median(std::vector<double> values);

} // namespace mesor
