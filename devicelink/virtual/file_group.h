#pragma once

#include "devicelink/virtual/answer.h"

#include <QMap>

namespace mesor::link::sim {

using Files = QMap<QString, QByteArray>;

/// SMP's file group, over files that cannot be written.
Answer answerFileRequest(const smp::Packet& request, const Files& files, int bufferBytes);

} // namespace mesor::link::sim
