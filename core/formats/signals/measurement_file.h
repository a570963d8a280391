#pragma once

// This folder reads the raw signals of one measurement: the cuff pressure, the microphone and the pulse wave. The
// result is a Measurement, from which core/measure works out a reading.
//
// This file reads what a person brings: a table of samples, which it puts on an even grid of times, or a sound file,
// which it hands to wav.h. packed_signals.h is the compact form in which cuff units send signals and archives keep
// them.

#include "core/measure/measurement.h"

#include <QByteArray>

namespace mesor {

/// A sound file, or a table whose heading has `time_s` and a channel.
bool isMeasurementFile(const QByteArray& bytes);

/// A table gives `cuff_mmhg`, `mic` and `pulse_wave`; a WAV file gives the microphone alone. Samples that are empty,
/// or that a gap in the times leaves out, become NaN, for the engine to judge.
Measurement readMeasurementFile(const QByteArray& bytes);

} // namespace mesor
