#include "devicelink/firmware/signing.h"

#include "core/refusal.h"
#include "devicelink/firmware/crypto.h"
#include "devicelink/firmware/layout.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <QtEndian>

#include <limits>

namespace mesor::link {
namespace {

using namespace mcuboot;

struct Signing {
    Q_DECLARE_TR_FUNCTIONS(Signing)
};

template <class Number>
QByteArray field(qint64 value) {
    if (value > qint64{std::numeric_limits<Number>::max()})
        throw Refusal(Signing::tr("A version number or length of %1 is too large for a firmware image.")
                          .arg(value)
                          .toStdString());
    QByteArray bytes(sizeof(Number), 0);
    qToLittleEndian(static_cast<Number>(value), bytes.data());
    return bytes;
}

QByteArray entry(Tlv type, const QByteArray& value) {
    return field<quint16>(static_cast<quint16>(type)) + field<quint16>(value.size()) + value;
}

QByteArray area(quint16 magic, const QByteArray& entries) {
    if (entries.isEmpty()) return {};
    return field<quint16>(magic) + field<quint16>(4 + entries.size()) + entries;
}

QByteArray versionField(const QString& version) {
    static const QRegularExpression form(R"(^(\d{1,10})\.(\d{1,10})\.(\d{1,10})(?:\+(\d{1,10}))?$)");
    const QRegularExpressionMatch match = form.match(version);
    if (!match.hasMatch())
        throw Refusal(Signing::tr("\"%1\" is not a version such as 1.2.3 or 1.2.3+4.").arg(version).toStdString());
    const auto part = [&](int number) { return match.captured(number).toLongLong(); };
    return field<quint8>(part(1)) + field<quint8>(part(2)) + field<quint16>(part(3)) + field<quint32>(part(4));
}

QByteArray signedPart(const ImageContent& content, bool demo) {
    QByteArray entries;
    if (content.securityCounter) entries += entry(Tlv::SecurityCounter, field<quint32>(*content.securityCounter));
    if (!content.model.isEmpty()) entries += entry(Tlv::Model, modelPrefix + content.model.toUtf8());
    if (demo) entries += entry(Tlv::Demo, demoValue);
    const QByteArray protectedArea = area(protectedMagic, entries);
    const QByteArray unused = field<quint32>(0); // Load address and padding.
    return field<quint32>(imageMagic) + unused + field<quint16>(leastHeaderBytes) +
           field<quint16>(protectedArea.size()) + field<quint32>(content.payload.size()) +
           field<quint32>(content.loadsIntoRam ? ramLoadFlag : 0) + versionField(content.version) + unused +
           content.payload + protectedArea;
}

} // namespace

struct SigningKey::State {
    crypto::Key pair;
    PublicKey publicKey;
};

SigningKey::SigningKey(KeyKind kind, bool demo) : m_state(std::make_shared<State>()) {
    m_state->pair = crypto::generateKey(kind);
    m_state->publicKey = {.name = demo ? Signing::tr("Demo key") : Signing::tr("Test key"),
                          .kind = kind,
                          .der = crypto::publicDer(m_state->pair),
                          .demo = demo};
}

PublicKey SigningKey::publicKey() const {
    return m_state->publicKey;
}

QByteArray SigningKey::sign(const ImageContent& content) const {
    const PublicKey& key = m_state->publicKey;
    const QByteArray message = signedPart(content, key.demo);
    const QByteArray hash = crypto::digest(crypto::Hash::Sha256, message);
    const QByteArray signature = key.kind == KeyKind::Ed25519 ? entry(Tlv::Ed25519, crypto::sign(m_state->pair, hash))
                                                              : entry(Tlv::Ecdsa, crypto::sign(m_state->pair, message));
    return message +
           area(openMagic, entry(Tlv::Sha256, hash) +
                               entry(Tlv::KeyHash, crypto::digest(crypto::Hash::Sha256, key.der)) + signature);
}

} // namespace mesor::link
