#pragma once

#include <QByteArray>
#include <QString>

namespace mesor {

/// 32 bytes. From OpenSSL, which is many times faster than Qt's on a whole study.
QByteArray sha256(QByteArrayView bytes);
/// The same in hex.
QString sha256Text(QByteArrayView bytes);

} // namespace mesor
