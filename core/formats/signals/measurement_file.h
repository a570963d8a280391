#pragma once

#include "core/measure/measurement.h"

#include <QByteArray>

namespace mesor {

/// A sound file, or a table whose heading has `time_s` and a channel.
bool isMeasurementFile(const QByteArray& bytes);

/// A table gives `cuff_mmhg`, `mic` and `pulse_wave`; a WAV file gives the microphone alone. Samples that are empty,
/// or that a gap in the times leaves out, become NaN, for the engine to judge.
Measurement readMeasurementFile(const QByteArray& bytes);

} // namespace mesor
