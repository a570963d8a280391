#pragma once

#include "core/signal/signal.h"

#include <QByteArray>

namespace mesor {

bool isWav(const QByteArray& bytes);
/// Of several channels, the loudest. Full scale is 1.
Signal readWav(const QByteArray& bytes);

} // namespace mesor
