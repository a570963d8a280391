#include "devicelink/firmware/keys.h"

#include "core/qt/qt_values.h"
#include "devicelink/firmware/crypto.h"

#include <QCoreApplication>

#include <openssl/evp.h>

#include <array>

namespace mesor::link {
namespace {

struct Keys {
    Q_DECLARE_TR_FUNCTIONS(Keys)
};

constexpr const char* pemBegin = "-----BEGIN PUBLIC KEY-----";
constexpr const char* pemEnd = "-----END PUBLIC KEY-----";
// This line marks a demo key. It goes before the PEM block, where other programs ignore text (RFC 7468, section 2).
constexpr const char* demoMark = "Mesor demo key";
constexpr int pemLineLength = 64;
constexpr int fingerprintBytes = 8;

QByteArray derIn(const QByteArray& pem) {
    const qsizetype begin = pem.indexOf(pemBegin);
    const qsizetype end = pem.indexOf(pemEnd);
    if (begin < 0 || end < begin) return {};
    const QByteArray text = pem.mid(begin, end - begin).mid(qstrlen(pemBegin)).simplified().replace(' ', "");
    const auto result = QByteArray::fromBase64Encoding(text, QByteArray::AbortOnBase64DecodingErrors);
    return result ? *result : QByteArray();
}

KeyKind kindOf(const crypto::Key& key, const QString& name) {
    if (EVP_PKEY_is_a(key.get(), "ED25519")) return KeyKind::Ed25519;
    std::array<char, 64> curve{};
    if (EVP_PKEY_is_a(key.get(), "EC") &&
        EVP_PKEY_get_group_name(key.get(), curve.data(), curve.size(), nullptr) == 1 &&
        qstrcmp(curve.data(), "prime256v1") == 0)
        return KeyKind::P256;
    refuse(Keys::tr("%1 is a key of the kind %2. Mesor takes Ed25519 and ECDSA P-256 keys only.")
               .arg(name, QString("%1 %2").arg(EVP_PKEY_get0_type_name(key.get()), curve.data()).trimmed()));
}

} // namespace

QString PublicKey::fingerprint() const {
    return QString::fromLatin1(crypto::digest(crypto::Hash::Sha256, der).left(fingerprintBytes).toHex());
}

QByteArray PublicKey::pem() const {
    QByteArray text = demo ? QByteArray(demoMark) + ": never trusted for a real unit.\n" : QByteArray();
    text += QByteArray(pemBegin) + '\n';
    const QByteArray body = der.toBase64();
    for (qsizetype at = 0; at < body.size(); at += pemLineLength)
        text += body.mid(at, pemLineLength) + '\n';
    return text + pemEnd + '\n';
}

PublicKey readPublicKey(const QByteArray& pem, const QString& name) {
    if (pem.contains("PRIVATE KEY-----"))
        refuse(
            Keys::tr(
                "%1 holds a private key, which must stay with whoever signs the firmware. Give Mesor the public key alone.")
                .arg(name));
    if (pem.count(pemBegin) > 1) refuse(Keys::tr("%1 holds several keys. Add them one at a time.").arg(name));
    const crypto::Key key = crypto::keyFromDer(derIn(pem));
    if (!key) refuse(Keys::tr("%1 is not a public key in PEM form.").arg(name));
    const KeyKind kind = kindOf(key, name);
    return {.name = name, .kind = kind, .der = crypto::publicDer(key), .demo = pem.contains(demoMark)};
}

} // namespace mesor::link
