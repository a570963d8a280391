#pragma once

#include <QByteArray>

namespace mesor {

/// 32 bytes. From OpenSSL, which is many times faster than Qt's on a whole study.
QByteArray sha256(QByteArrayView bytes);

} // namespace mesor
