#include "devicelink/firmware/keys.h"

#include "core/qt/qt_values.h"
#include "devicelink/firmware/crypto.h"

#include <QCoreApplication>

#include <openssl/core_names.h>
#include <openssl/evp.h>

#include <algorithm>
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

// The SHA-256 of the SubjectPublicKeyInfo of each Ed25519 and P-256 signing key in MCUboot's repository.
constexpr std::array sampleKeyHashes{
    "e30466f6b8470c1f29070b17f1e2d3e94d445e3f608087fdc711e4382bb538b6", // root-ec-p256, also as PKCS #8
    "c1907fa4eac7fae3840a78902b6f0710b037e9968e5c6274a12a28790c7d4e3c", // root-ed25519
    "b1d87d60173352b9a4808979790fc699fb4c4f83b49cf1970edd96ff4adc36a6", // root-ed25519-unknown
    "e6c097daf1458d0f8b8d43fc4b4b9d4425203484b3afe5570ed074073901bab0", // bad-ec-p256
    "6d480226638605f9f4cee9790630d5be3374d0deb0a43f19434bf60c9cc47c36", // cypress-test-ec-p256
    "6dc968724fdedb71be7c8ad62540ea148996f96adb5c48e9cc3112c588f26d89", // key_ec256
    "1c35c9ccb929906e7792eda384825b41be700c50760493eaf163135933e191aa", // key_ec256_2
};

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

QString PublicKey::fullFingerprint() const {
    const QByteArray digits = crypto::digest(crypto::Hash::Sha256, der).toHex();
    QStringList groups;
    for (qsizetype at = 0; at < digits.size(); at += 8)
        groups << QString::fromLatin1(digits.mid(at, 8));
    return groups.join(' ');
}

// One P-256 key can be written in several ways, so it is put into the usual one first.
bool PublicKey::hasFingerprint(const QString& typed) const {
    const QString digits = QString(typed).remove(' ').remove(':');
    return digits.size() >= 16 && fullFingerprint().remove(' ').startsWith(digits, Qt::CaseInsensitive);
}

bool PublicKey::isSample() const {
    const crypto::Key key = crypto::keyFromDer(der);
    if (key && kind == KeyKind::P256) {
        EVP_PKEY_set_utf8_string_param(key.get(), OSSL_PKEY_PARAM_EC_POINT_CONVERSION_FORMAT, "uncompressed");
        EVP_PKEY_set_utf8_string_param(key.get(), OSSL_PKEY_PARAM_EC_ENCODING, "named_curve");
    }
    return key && isHashOfSampleKey(crypto::digest(crypto::Hash::Sha256, crypto::publicDer(key)));
}

bool isHashOfSampleKey(const QByteArray& sha256) {
    return std::ranges::any_of(sampleKeyHashes, [hex = sha256.toHex()](const char* each) { return hex == each; });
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
