#pragma once

#include <QByteArray>
#include <QString>

namespace mesor {

/// The hash as 32 bytes. It comes from OpenSSL, which is many times faster than Qt on a whole study.
QByteArray sha256(QByteArrayView bytes);
/// The same in hex.
QString sha256Text(QByteArrayView bytes);

} // namespace mesor
