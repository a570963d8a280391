#pragma once

#include "core/signal/signal.h"

#include <optional>

namespace mesor {

struct ZeroSettings {
    double intervalS = 1;
    double averageS = 0.5; ///< A whole number of cycles of both 50 and 60 Hz hum.
    double toleranceMmHg = 0.1;
    double timeoutS = 30;
    /// Several times what a sensor drifts. More is pressure in the cuff, or a fault.
    double largestOffsetMmHg = 15;
};

enum class ZeroState { Waiting, Found, TimedOut, TooLarge, AlreadyInflated, NotSettled };

struct Zero {
    ZeroState state = ZeroState::Waiting;
    std::optional<double> offsetMmHg; ///< Only when found.
    double timeS = 0;
};

/// Reads the sensor once a second, and takes the later of the first two readings that agree as its offset.
class SensorZero {
public:
    explicit SensorZero(double rateHz, const ZeroSettings& settings = {}) : m_rateHz(rateHz), m_settings(settings) {}
    const Zero& push(double rawMmHg);

private:
    double m_rateHz;
    ZeroSettings m_settings;
    Zero m_zero;
    long m_samples = 0;
    int m_readings = 0;
    double m_sum = 0;
    int m_summed = 0;
    double m_previous = 0;
};

/// Runs SensorZero over a recording, which may begin inflated, or begin to inflate before it has settled.
Zero findZero(const Signal& cuff, const ZeroSettings& settings = {});

} // namespace mesor
