#pragma once

#include <QByteArray>
#include <QString>

namespace mesor::link {

enum class KeyKind { Ed25519, P256 };

struct PublicKey {
    QString name;
    KeyKind kind = KeyKind::Ed25519;
    QByteArray der; ///< SubjectPublicKeyInfo.
    /// Made for the demo. It is never trusted for a real unit.
    bool demo = false;

    /// The start of the key's SHA-256, in hex, for people to compare.
    [[nodiscard]] QString fingerprint() const;
    /// The whole SHA-256, in groups of eight digits.
    [[nodiscard]] QString fullFingerprint() const;
    /// Whether the SHA-256 begins with these digits, of which there must be 16. Case, spaces and colons do not count.
    [[nodiscard]] bool hasFingerprint(const QString& typed) const;
    /// Whether it is one of the keys that MCUboot publishes with their private halves.
    [[nodiscard]] bool isSample() const;
    /// The key as PEM text. A demo key's text is marked, so that it is read back as a demo key.
    [[nodiscard]] QByteArray pem() const;
};

bool isHashOfSampleKey(const QByteArray& sha256);

/// Refuses a private key, and any kind of key but Ed25519 and P-256.
PublicKey readPublicKey(const QByteArray& pem, const QString& name);

} // namespace mesor::link
