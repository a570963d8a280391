#pragma once

#include "core/signal/signal.h"

#include <QByteArray>

namespace mesor {

bool isWav(const QByteArray& bytes);
/// Reads the loudest channel, where there are several. Samples are scaled so that full scale is 1.
Signal readWav(const QByteArray& bytes);

} // namespace mesor
