#pragma once

// A measurement's signals as bytes, without loss. Cuff units send this format and archives keep it;
// docs/reference/formats.md describes it.

#include "core/formats/input_limits.h"
#include "core/measure/measurement.h"

#include <QByteArray>

#include <array>

namespace mesor {

/// In the order in which they are packed.
inline constexpr std::array measurementChannels{&Measurement::cuff, &Measurement::mic, &Measurement::pulseWave};

inline constexpr double leastRateHz = 20, mostRateHz = 200'000;
inline constexpr double longestMeasurementS = 1800;

/// Refuses a rate or a length beyond these limits.
void checkSignalSize(double rateHz, double samples);

/// As MSG1, which archives hold.
QByteArray packSignals(const Measurement& measurement);
/// As MSG2, which is for the line.
QByteArray packSignalsTightly(const Measurement& measurement);
/// The same samples as MSG1, so that an archive stays readable for every program that has ever read one.
QByteArray asArchived(const QByteArray& packed);
/// Refuses bytes that are damaged or over the limits, before allocating for them. No bytes give no signals.
Measurement unpackSignals(const QByteArray& packed);
/// Counts the samples from the channels' headers, without unpacking them.
qint64 packedSampleCount(const QByteArray& packed);

} // namespace mesor
