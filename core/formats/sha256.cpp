#include "core/formats/sha256.h"

#include <openssl/sha.h>

namespace mesor {

QByteArray sha256(QByteArrayView bytes) {
    QByteArray digest(SHA256_DIGEST_LENGTH, Qt::Uninitialized);
    SHA256(reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size(),
           reinterpret_cast<unsigned char*>(digest.data()));
    return digest;
}

QString sha256Text(QByteArrayView bytes) {
    return QString::fromLatin1(sha256(bytes).toHex());
}

} // namespace mesor
