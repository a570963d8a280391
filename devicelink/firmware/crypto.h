#pragma once

#include "devicelink/firmware/keys.h"

#include <openssl/types.h>

#include <memory>

namespace mesor::link::crypto {

using Key = std::shared_ptr<EVP_PKEY>;

enum class Hash { Sha256, Sha384, Sha512 };
QByteArray digest(Hash hash, const QByteArray& bytes);

Key generateKey(KeyKind kind);
/// Null unless the bytes are exactly one SubjectPublicKeyInfo.
Key keyFromDer(const QByteArray& der);
QByteArray publicDer(const Key& key);

/// Ed25519 takes the message as it is; ECDSA takes its SHA-256, and the signature is DER.
QByteArray sign(const Key& key, const QByteArray& message);
bool verify(const Key& key, const QByteArray& message, const QByteArray& signature);

} // namespace mesor::link::crypto
