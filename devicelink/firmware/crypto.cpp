#include "devicelink/firmware/crypto.h"

#include "core/refusal.h"

#include <QCoreApplication>

#include <openssl/err.h>
#include <openssl/evp.h>
#include <openssl/x509.h>

namespace mesor::link::crypto {
namespace {

struct Crypto {
    Q_DECLARE_TR_FUNCTIONS(Crypto)
};

using Context = std::unique_ptr<EVP_MD_CTX, decltype(&EVP_MD_CTX_free)>;

const unsigned char* in(const QByteArray& bytes) {
    return reinterpret_cast<const unsigned char*>(bytes.constData());
}

unsigned char* out(QByteArray& bytes) {
    return reinterpret_cast<unsigned char*>(bytes.data());
}

void require(bool succeeded) {
    if (succeeded) return;
    const QString reason = ERR_reason_error_string(ERR_peek_last_error());
    ERR_clear_error();
    throw Refusal(Crypto::tr("The OpenSSL library failed: %1").arg(reason).toStdString());
}

const EVP_MD* signatureHash(const Key& key) {
    return EVP_PKEY_is_a(key.get(), "ED25519") ? nullptr : EVP_sha256();
}

} // namespace

QByteArray digest(Hash hash, const QByteArray& bytes) {
    const EVP_MD* function = hash == Hash::Sha256 ? EVP_sha256() : hash == Hash::Sha384 ? EVP_sha384() : EVP_sha512();
    QByteArray result(EVP_MD_get_size(function), 0);
    require(EVP_Digest(in(bytes), bytes.size(), out(result), nullptr, function, nullptr) == 1);
    return result;
}

Key generateKey(KeyKind kind) {
    Key key(kind == KeyKind::Ed25519 ? EVP_PKEY_Q_keygen(nullptr, nullptr, "ED25519")
                                     : EVP_PKEY_Q_keygen(nullptr, nullptr, "EC", "P-256"),
            EVP_PKEY_free);
    require(key != nullptr);
    return key;
}

Key keyFromDer(const QByteArray& der) {
    const unsigned char* next = in(der);
    const Key key(d2i_PUBKEY(nullptr, &next, static_cast<long>(der.size())), EVP_PKEY_free);
    ERR_clear_error();
    return next == in(der) + der.size() ? key : nullptr;
}

QByteArray publicDer(const Key& key) {
    const int size = i2d_PUBKEY(key.get(), nullptr);
    require(size > 0);
    QByteArray der(size, 0);
    unsigned char* next = out(der);
    require(i2d_PUBKEY(key.get(), &next) == size);
    return der;
}

QByteArray sign(const Key& key, const QByteArray& message) {
    const Context context(EVP_MD_CTX_new(), EVP_MD_CTX_free);
    QByteArray signature(EVP_PKEY_get_size(key.get()), 0);
    size_t size = signature.size();
    require(context && EVP_DigestSignInit(context.get(), nullptr, signatureHash(key), nullptr, key.get()) == 1 &&
            EVP_DigestSign(context.get(), out(signature), &size, in(message), message.size()) == 1);
    return signature.left(static_cast<qsizetype>(size));
}

bool verify(const Key& key, const QByteArray& message, const QByteArray& signature) {
    const Context context(EVP_MD_CTX_new(), EVP_MD_CTX_free);
    const bool valid =
        key && context && EVP_DigestVerifyInit(context.get(), nullptr, signatureHash(key), nullptr, key.get()) == 1 &&
        EVP_DigestVerify(context.get(), in(signature), signature.size(), in(message), message.size()) == 1;
    ERR_clear_error();
    return valid;
}

} // namespace mesor::link::crypto
